package hornet.backend.greatspn.net;

import hornet.backend.greatspn.formula.GspnParameters;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermSubstitution;
import hornet.model.ModelNotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * DSPN-Tool stops with an internal error on a weight that reads the marking. So an immediate
 * transition with one becomes a transition for each case of the token counts that it reads.
 */
final class ConstantWeights {
  private static final int MOST_CASES = 64;

  /** An immediate transition has too many cases, or a number of them that an open constant sets. */
  static final class TooManyCases extends RuntimeException {
    TooManyCases(FlatTransition transition) {
      super(ModelNotation.name(transition.name()), null, false, false);
    }
  }

  private final FlatNet flat;
  private final GspnParameters parameters;
  private final FlatTransition transition;
  private final List<FlatTerm> toBeFixed;
  private final List<FlatTransition> cases = new ArrayList<>();
  private int tried;

  private ConstantWeights(
      FlatNet flat,
      GspnParameters parameters,
      FlatTransition transition,
      List<FlatTerm> toBeFixed) {
    this.flat = flat;
    this.parameters = parameters;
    this.transition = transition;
    this.toBeFixed = toBeFixed;
  }

  /** If few cases do, they also fix what it earns, which a measure cannot read otherwise. */
  static List<FlatTransition> of(
      FlatTransition immediate, boolean hasRivals, FlatNet flat, GspnParameters parameters) {
    FlatTerm weight = immediate.rate().term();
    boolean isIrrelevant = !hasRivals && Subterms.of(weight).parameters().isEmpty();
    FlatTransition transition = isIrrelevant ? withWeightOne(immediate) : immediate;
    List<FlatTerm> terms = new ArrayList<>(List.of(transition.rate().term()));
    terms.addAll(transition.earnings().values());
    for (List<FlatTerm> toBeFixed : List.of(terms, terms.subList(0, 1))) {
      if (Subterms.of(toBeFixed, List.of()).places().isEmpty()) {
        return List.of(transition);
      }
      ConstantWeights division = new ConstantWeights(flat, parameters, transition, toBeFixed);
      if (division.divide(new TreeMap<>())) {
        return division.cases;
      }
    }
    throw new TooManyCases(transition);
  }

  private static FlatTransition withWeightOne(FlatTransition t) {
    return new FlatTransition(
        t.event(),
        t.input(),
        t.output(),
        t.inhibitors(),
        t.guard(),
        t.updates(),
        FlatRate.of(FlatTerm.ONE),
        t.priority(),
        t.earnings(),
        t.cuts());
  }

  /** False if there are too many cases. */
  private boolean divide(SortedMap<FlatPlace, Integer> known) {
    TermSubstitution inCase =
        TermSubstitution.ofPlaces(
            p -> known.containsKey(p) ? FlatTerms.of(known.get(p)) : FlatTerms.tokens(p));
    List<FlatCondition> parts = new ArrayList<>();
    known.forEach(
        (place, tokens) -> parts.add(FlatConditions.exactly(FlatTerms.tokens(place), tokens)));
    parts.add(inCase.apply(transition.enabling()));
    FlatCondition enabling = flat.markingRanges().simplify(FlatConditions.all(parts));
    if (enabling.equals(FlatCondition.FALSE)) {
      return ++tried <= MOST_CASES * MOST_CASES;
    }
    List<FlatPlace> read =
        Subterms.of(toBeFixed.stream().map(inCase::apply).toList(), List.of()).places();
    if (read.isEmpty()) {
      add(enabling, inCase);
      return cases.size() <= MOST_CASES;
    }
    FlatPlace place = read.get(0);
    if (flat.capacity(place) > MOST_CASES || !hasFixedCapacity(place)) {
      return false;
    }
    for (int tokens = 0; tokens <= flat.capacity(place); tokens++) {
      SortedMap<FlatPlace, Integer> narrowed = new TreeMap<>(known);
      narrowed.put(place, tokens);
      if (!divide(narrowed)) {
        return false;
      }
    }
    return true;
  }

  /** A constant that sets the number of cases must stand as its value, unless it is open. */
  private boolean hasFixedCapacity(FlatPlace place) {
    List<FlatTerm.Parameter> named =
        Subterms.of(flat.capacityTerm(place)).parameters().stream()
            .filter(parameters::isNamed)
            .toList();
    if (!named.isEmpty() && named.stream().noneMatch(FlatTerm.Parameter::isOpen)) {
      throw new GspnParameters.Unwritable(named.get(0), "it sets the number of transitions");
    }
    return named.isEmpty();
  }

  private void add(FlatCondition enabling, TermSubstitution inCase) {
    FlatTerm weight = inCase.apply(transition.rate().term());
    // The capacities may allow these counts together, though no reachable marking has them.
    if (!(weight instanceof FlatTerm.Constant constant && constant.value().signum() <= 0)) {
      Map<FlatPlace, FlatTerm> changes = new TreeMap<>(transition.changes().orElse(Map.of()));
      changes.replaceAll((place, change) -> inCase.apply(change));
      Map<String, FlatTerm> earnings = new LinkedHashMap<>(transition.earnings());
      earnings.replaceAll((reward, amount) -> inCase.apply(amount));
      cases.add(
          FlatTransition.of(
              transition.event(),
              enabling,
              transition.cuts() ? Optional.empty() : Optional.of(changes),
              FlatRate.of(weight),
              transition.priority(),
              earnings));
    }
  }
}
