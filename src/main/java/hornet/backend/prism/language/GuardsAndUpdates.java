package hornet.backend.prism.language;

import static hornet.backend.prism.syntax.PrismExpression.number;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.variables.PlaceEnumeration;
import hornet.backend.prism.variables.PrismVariable;
import hornet.backend.prism.variables.PrismVariables;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.flat.term.ValueRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the flat transitions need and do, in terms of the variables, in either time. PRISM's
 * symbolic engines check rates and ranges in all valuations, so both hold in those too that are not
 * reached.
 */
final class GuardsAndUpdates {
  /** The new values of the variables that change. */
  record Update(SortedMap<PrismVariable, String> values) {
    @Override
    public String toString() {
      return values.isEmpty()
          ? "true"
          : values.entrySet().stream()
              .map(value -> "(" + value.getKey().name() + "'=" + value.getValue() + ")")
              .collect(joining(" & "));
    }
  }

  /** A sum of more picks than these is worth a formula. */
  private static final int FEW_PICKS = 2;

  private static final int FEW_CODES = 100;

  private final FlatNet net;
  private final PrismVariables variables;
  private final PrismTermPrinter printer;
  private final boolean guardsRoom;
  private final List<FlatTransition> transitions;
  private final IdentityHashMap<FlatTransition, Update> updates = new IdentityHashMap<>();
  private final Update cut;

  /** Without {@link #room} in the guards, an update that adds tokens stops at the capacity. */
  GuardsAndUpdates(
      FlatNet net, PrismVariables variables, PrismTermPrinter printer, boolean guardsRoom) {
    this.net = net;
    this.variables = variables;
    this.printer = printer;
    this.guardsRoom = guardsRoom;
    SortedMap<PrismVariable, String> zeros = new TreeMap<>();
    variables
        .valuation(Map.of(), true)
        .forEach((variable, value) -> zeros.put(variable, printer.print(value).text()));
    this.cut = new Update(zeros);
    this.transitions =
        net.transitions().stream()
            .map(this::withPositiveRate)
            .filter(t -> !print(t.enabling()).equals(PrismExpression.FALSE))
            .sorted(comparingInt(this::rank))
            .toList();
  }

  FlatNet net() {
    return net;
  }

  PrismVariables variables() {
    return variables;
  }

  PrismTermPrinter printer() {
    return printer;
  }

  /** Those that some valuation enables, in the order of the variables that they take from. */
  List<FlatTransition> transitions() {
    return transitions;
  }

  private int rank(FlatTransition transition) {
    return transition.changed().stream()
        .filter(place -> variables.encodes(place) && transition.effectOn(place) < 0)
        .mapToInt(place -> variables.of(place).rank())
        .min()
        .orElse(transition.cuts() ? Integer.MAX_VALUE : 0);
  }

  /** Adds to the guard that each factor of the rate is positive, unless the arcs show it. */
  private FlatTransition withPositiveRate(FlatTransition t) {
    RangeAnalysis enabled = rangesWhere(t.enabling());
    List<FlatCondition> guard = new ArrayList<>(List.of(t.guard()));
    FlatTerm multiplier = t.rate().multiplier();
    List<FlatTerm> doubtful =
        FlatTerms.factorsOf(multiplier).stream()
            .filter(
                factor ->
                    !Subterms.of(factor).places().isEmpty()
                        && !(enabled.interval(factor).least() > 0))
            .toList();
    if (doubtful.isEmpty()) {
      return t;
    }
    boolean haveNoSign = doubtful.stream().anyMatch(factor -> enabled.interval(factor).least() < 0);
    (haveNoSign ? List.of(multiplier) : doubtful)
        .forEach(term -> guard.add(FlatConditions.isPositive(term)));
    return new FlatTransition(
        t.event(),
        t.input(),
        t.output(),
        t.inhibitors(),
        FlatConditions.all(guard),
        t.updates(),
        t.rate(),
        t.priority(),
        t.earnings(),
        t.cuts());
  }

  /** The ranges, with the least numbers of tokens that the condition plainly asks for. */
  private RangeAnalysis rangesWhere(FlatCondition condition) {
    Map<FlatPlace, Double> least = new HashMap<>();
    for (FlatCondition part : FlatConditions.conjunctsOf(condition)) {
      if (part instanceof FlatCondition.Comparison comparison
          && comparison.relation() == FlatCondition.Relation.AT_LEAST
          && comparison.term() instanceof FlatTerm.Tokens tokens) {
        least.merge(tokens.place(), comparison.number().doubleValue(), Math::max);
      }
    }
    return new RangeAnalysis(
        place ->
            new ValueRange(
                least.getOrDefault(place, 0.0), printer.range(FlatTerms.tokens(place)).most()));
  }

  /** The term in the encoded places, as it is within the ranges. */
  FlatTerm simplify(FlatTerm term, RangeAnalysis ranges) {
    return ranges.simplify(variables.withoutRedundantPlaces().apply(term));
  }

  FlatCondition simplify(FlatCondition condition, RangeAnalysis ranges) {
    return ranges.simplify(variables.withoutRedundantPlaces().apply(condition));
  }

  PrismExpression print(FlatTerm term) {
    return printer.print(simplify(term, net.ranges()));
  }

  PrismExpression print(FlatCondition condition) {
    return printer.print(simplify(condition, net.ranges()));
  }

  /** A transition's rate within the ranges. */
  FlatTerm rate(FlatTransition transition, RangeAnalysis ranges) {
    FlatRate rate = transition.rate();
    FlatTerm whole =
        new FlatRate(rate.factor(), rate.multiplier(), rate.picked(), List.of()).term();
    List<FlatTerm> divisors =
        rate.divisors().stream().map(picks -> picks(transition.event(), picks, ranges)).toList();
    return FlatTerms.quotient(simplify(whole, ranges), FlatTerms.product(divisors));
  }

  /** A count of an event's picks within the ranges, under a name if it is long. */
  FlatTerm picks(Event event, FlatTerm count, RangeAnalysis ranges) {
    FlatTerm picks = simplify(count, ranges);
    String name =
        event instanceof Event.OfObject object
            ? object.slot().place().name() + " " + object.transition().name()
            : ((Event.OfSystem) event).transition().name();
    return FlatTerms.addendsOf(picks).size() > FEW_PICKS
        ? new FlatTerm.Named(
            name + " picks", "the enabled picks, which share the event's rate", picks)
        : picks;
  }

  /**
   * Where none of the transitions is enabled. It is false if trying the codes of a few enumerations
   * shows that, since PRISM warns of a guard that never holds.
   */
  FlatCondition noneEnabled(List<FlatTransition> some, RangeAnalysis ranges) {
    FlatCondition none =
        new ExclusiveCases(variables)
            .anyOf(some.stream().map(t -> simplify(t.enabling(), ranges)).toList())
            .negate();
    List<PlaceEnumeration> read =
        Subterms.of(none).places().stream()
            .flatMap(place -> variables.enumerationOf(place).stream())
            .distinct()
            .toList();
    double valuations =
        read.stream().mapToDouble(PlaceEnumeration::size).reduce(1, (a, b) -> a * b);
    return valuations <= FEW_CODES && neverHolds(none, read) ? FlatCondition.FALSE : none;
  }

  private boolean neverHolds(FlatCondition condition, List<PlaceEnumeration> open) {
    if (open.isEmpty() || condition.equals(FlatCondition.FALSE)) {
      return condition.equals(FlatCondition.FALSE);
    }
    PlaceEnumeration first = open.get(0);
    IntFunction<TermSubstitution> at =
        code ->
            TermSubstitution.ofPlaces(
                place ->
                    variables.enumerationOf(place).equals(Optional.of(first))
                        ? FlatTerms.of(first.code(place) == code ? 1 : 0)
                        : FlatTerms.tokens(place));
    return IntStream.range(0, first.size())
        .allMatch(
            code -> neverHolds(at.apply(code).apply(condition), open.subList(1, open.size())));
  }

  /** The conditions, outside the truncated state. */
  PrismExpression untruncated(PrismExpression... conditions) {
    return PrismExpression.all(
        Stream.concat(Stream.of(truncatedIs(0)), Stream.of(conditions)).toList());
  }

  PrismExpression truncatedIs(int value) {
    return variables
        .truncated()
        .map(flag -> PrismExpression.name(flag.name()).compared("=", number(value)))
        .orElse(value == 0 ? PrismExpression.TRUE : PrismExpression.FALSE);
  }

  /**
   * That there is room for the tokens that a transition adds. It holds wherever that is enabled.
   */
  FlatCondition room(FlatTransition transition) {
    return FlatConditions.all(
        transition.changed().stream()
            .filter(place -> isCounted(place) && !transition.updates().containsKey(place))
            .filter(place -> transition.effectOn(place) > 0 && !fills(transition, place))
            .map(place -> roomOn(place, transition.effectOn(place)))
            .toList());
  }

  private FlatCondition roomOn(FlatPlace place, int tokens) {
    FlatTerm maximum = variables.of(place).maximum();
    return maximum instanceof FlatTerm.Named
        ? new FlatCondition.Comparison(
            FlatTerms.difference(FlatTerms.tokens(place), maximum),
            FlatCondition.Relation.AT_MOST,
            Rational.of(-tokens))
        : FlatConditions.atMost(FlatTerms.difference(FlatTerms.tokens(place), maximum), -tokens);
  }

  private boolean isCounted(FlatPlace place) {
    return variables.encodes(place) && variables.enumerationOf(place).isEmpty();
  }

  /** Whether it fills an empty place or empties a full one. */
  private boolean fills(FlatTransition transition, FlatPlace place) {
    return net.capacityTerm(place).equals(FlatTerms.of(Math.abs(transition.effectOn(place))));
  }

  Update update(FlatTransition transition) {
    return transition.cuts() ? cut : updates.computeIfAbsent(transition, this::newUpdate);
  }

  private Update newUpdate(FlatTransition transition) {
    SortedMap<PrismVariable, String> values = new TreeMap<>();
    Map<PlaceEnumeration, Integer> before = new HashMap<>();
    Map<PlaceEnumeration, Integer> after = new HashMap<>();
    for (FlatPlace place : transition.changed()) {
      PlaceEnumeration enumeration = variables.enumerationOf(place).orElse(null);
      if (enumeration != null) {
        after.putIfAbsent(enumeration, 0);
        (transition.effectOn(place) > 0 ? after : before).put(enumeration, enumeration.code(place));
      } else if (variables.encodes(place)) {
        values.put(variables.of(place), tokensAfter(transition, place));
      }
    }
    after.forEach(
        (enumeration, code) -> {
          Map<PrismVariable, Integer> changed = new HashMap<>(enumeration.values(code));
          changed
              .entrySet()
              .removeAll(enumeration.values(before.getOrDefault(enumeration, 0)).entrySet());
          changed.forEach((variable, value) -> values.put(variable, value.toString()));
        });
    return new Update(values);
  }

  private String tokensAfter(FlatTransition transition, FlatPlace place) {
    if (transition.updates().containsKey(place)) {
      FlatTerm tokens = simplify(transition.after(place), net.ranges());
      return clamped(tokens, place).asInt().text();
    }
    int effect = transition.effectOn(place);
    if (fills(transition, place)) {
      return Integer.toString(Math.max(0, effect));
    }
    String moved = variables.of(place).name() + (effect > 0 ? "+" : "") + effect;
    return effect < 0 || guardsRoom
        ? moved
        : "min(" + moved + ", " + printer.print(variables.of(place).maximum()).asInt() + ")";
  }

  private PrismExpression clamped(FlatTerm tokens, FlatPlace place) {
    FlatTerm capacity = net.capacityTerm(place);
    PrismExpression value = printer.print(tokens);
    if (printer.range(tokens).least() < 0) {
      value = PrismExpression.extremum(true, List.of(value, number(0)));
    }
    boolean fits =
        printer.range(FlatTerms.difference(tokens, capacity)).most() <= 0
            || (tokens instanceof FlatTerm.Tokens other
                && net.capacityTerm(other.place()).equals(capacity));
    return fits
        ? value
        : PrismExpression.extremum(
            false, List.of(value, printer.print(variables.of(place).maximum())));
  }
}
