package hornet.backend.prism.language;

import static java.util.Objects.requireNonNull;

import hornet.base.Multiset;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import hornet.model.Kind;
import hornet.model.NetLegend;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.projection.PlaceInvariants;
import hornet.template.IdentifierScope;
import hornet.template.SafeComments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The variables that hold a flat net's marking. {@link ExclusivePlaces} share one, which numbers
 * them from 1. Any other place has its own, unless no transition changes it.
 */
final class PrismVariables {
  /** Is 1 in the truncated state, where all the others are 0. */
  static final String TRUNCATED = "truncated";

  /** A variable from 0 to a maximum, with the meaning of each value where they have one each. */
  record Variable(String name, int maximum, int initial, String meaning, List<Named> values) {}

  /** What a value of a variable, or a place without one, stands for. */
  record Named(int value, String meaning) {}

  private final FlatNet net;
  private final PlaceInvariants invariants;
  private final Multiset<FlatPlace> initial;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Named> constants = new ArrayList<>();
  private final Map<FlatPlace, String> names = new HashMap<>();
  private final Map<FlatPlace, Integer> numbers = new HashMap<>();
  private final List<ExclusivePlaces> alternatives;

  PrismVariables(FlatNet net, IdentifierScope identifiers, NetLegend legend) {
    this.net = net;
    this.invariants = new PlaceInvariants(net.model());
    this.initial = net.initialMarking();
    Set<FlatPlace> changing = new HashSet<>();
    for (FlatTransition transition : net.transitions()) {
      changing.addAll(changedBy(transition));
    }
    for (FlatPlace place : net.places()) {
      if (!changing.contains(place)) {
        constants.add(new Named(initial.count(place), SafeComments.line(place.describe(legend))));
      }
    }
    List<FlatPlace> places = net.places().stream().filter(changing::contains).toList();
    alternatives = ExclusivePlaces.among(places, net, invariants);
    alternatives.forEach(some -> declare(identifiers.fresh(some.title()), some, legend));
    for (FlatPlace place : places.stream().filter(p -> !isAlternative(p)).toList()) {
      String name = identifiers.fresh(suggestion(place, legend));
      names.put(place, name);
      String meaning = SafeComments.line(place.describe(legend));
      variables.add(
          new Variable(name, net.capacity(place), initial.count(place), meaning, List.of()));
    }
    if (hasTruncated()) {
      variables.add(new Variable(TRUNCATED, 1, 0, "whether a bound was passed", List.of()));
    }
  }

  /** The places on which a transition changes the tokens; none if it cuts. */
  static List<FlatPlace> changedBy(FlatTransition transition) {
    return transition.input().plus(transition.output()).support().stream()
        .filter(place -> !transition.cuts() && transition.effectOn(place) != 0)
        .toList();
  }

  private void declare(String name, ExclusivePlaces some, NetLegend legend) {
    List<Named> values = new ArrayList<>();
    int first = 0;
    for (FlatPlace place : some.places()) {
      values.add(new Named(values.size() + 1, SafeComments.line(place.describe(legend))));
      names.put(place, name);
      numbers.put(place, values.size());
      first = initial.count(place) > 0 ? values.size() : first;
    }
    String meaning = SafeComments.line(some.meaning() + ", or 0 for none");
    variables.add(new Variable(name, values.size(), first, meaning, values));
  }

  private String suggestion(FlatPlace place, NetLegend legend) {
    if (place instanceof FlatPlace.Counter counter) {
      return (net.soloKinds().size() > 1 ? counter.kind().name() + " " : "") + counter.place();
    }
    return place.describe(legend).replace("*", "");
  }

  /** PRISM takes no module without a variable. */
  private boolean hasTruncated() {
    return net.cuts() || names.isEmpty();
  }

  List<Variable> all() {
    return variables;
  }

  /** The places that need no variable, with their tokens. */
  List<Named> constants() {
    return constants;
  }

  List<ExclusivePlaces> alternatives() {
    return alternatives;
  }

  boolean isAlternative(FlatPlace place) {
    return numbers.containsKey(place);
  }

  boolean areAlternatives(FlatPlace place, FlatPlace other) {
    return isAlternative(place) && name(place).equals(names.get(other));
  }

  String name(FlatPlace place) {
    return requireNonNull(names.get(place));
  }

  /** The value that stands for one of some alternatives. */
  int number(FlatPlace place) {
    return requireNonNull(numbers.get(place));
  }

  ValueRange range(FlatPlace place) {
    return names.containsKey(place)
        ? new ValueRange(0, net.capacity(place))
        : new ValueRange(initial.count(place), initial.count(place));
  }

  RangeAnalysis ranges() {
    return new RangeAnalysis(this::range);
  }

  /** What the system net proves of each kind's tokens together, beyond the variables' ranges. */
  FlatCondition invariant() {
    Map<Kind, List<SystemPlace>> byKind = new LinkedHashMap<>();
    for (SystemPlace place : net.model().places()) {
      byKind.computeIfAbsent(place.kind(), kind -> new ArrayList<>()).add(place);
    }
    List<FlatPlace> counted = net.places().stream().filter(place -> !isAlternative(place)).toList();
    List<FlatCondition> limits = new ArrayList<>();
    for (List<SystemPlace> places : byKind.values()) {
      FlatTerm tokens = FlatTerms.tokens(FlatPlace.on(places, counted));
      invariants
          .mostTokens(places)
          .ifPresent(most -> limits.add(FlatConditions.atMost(tokens, most)));
    }
    return ranges().simplify(FlatConditions.all(limits));
  }

  Map<String, Integer> valuation(State state) {
    Map<String, Integer> valuation = new LinkedHashMap<>();
    variables.forEach(variable -> valuation.put(variable.name, 0));
    net.marking(state)
        .filter(names::containsKey)
        .forEach((place, count) -> valuation.put(name(place), numbers.getOrDefault(place, count)));
    valuation.replace(TRUNCATED, state.isTruncated() ? 1 : 0);
    return valuation;
  }
}
