package hornet.backend.prism.language;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.model.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The summed rate of those among some transitions that are enabled, as a short term: PRISM works it
 * out anew for every branch. It is right in every valuation, since PRISM checks them all.
 */
final class ExitRate {
  /** An event's transitions that differ only in their pick of one kind, and its sharing out. */
  private record Rivals(
      Event event, Kind kind, FlatCondition rest, FlatTerm picks, FlatTerm scale) {}

  private record Addend(FlatCondition enabling, FlatTerm rate) {}

  private final GuardsAndUpdates steps;
  private final RangeAnalysis ranges;
  private final Function<FlatTransition, FlatTerm> weight;
  private final List<Addend> addends = new ArrayList<>();

  private ExitRate(
      GuardsAndUpdates steps, RangeAnalysis ranges, Function<FlatTransition, FlatTerm> weight) {
    this.steps = steps;
    this.ranges = ranges;
    this.weight = weight;
  }

  /** Each rate is multiplied by its weight. */
  static FlatTerm of(
      List<FlatTransition> transitions,
      Function<FlatTransition, FlatTerm> weight,
      GuardsAndUpdates steps,
      RangeAnalysis ranges) {
    return new ExitRate(steps, ranges, weight).sum(transitions);
  }

  private FlatTerm sum(List<FlatTransition> transitions) {
    Map<Rivals, List<FlatTransition>> shared = new LinkedHashMap<>();
    for (FlatTransition transition : transitions) {
      rivals(transition)
          .ifPresentOrElse(
              rivals -> shared.computeIfAbsent(rivals, key -> new ArrayList<>()).add(transition),
              () -> add(transition));
    }
    shared.forEach(this::add);
    Map<FlatCondition, List<FlatTerm>> rates = new LinkedHashMap<>();
    new ExclusiveCases(steps.variables())
        .join(addends, Addend::rate, Addend::enabling)
        .forEach(
            some ->
                rates
                    .computeIfAbsent(some.condition(), same -> new ArrayList<>())
                    .add(some.things().get(0).rate));
    List<FlatTerm> choices = new ArrayList<>();
    rates.forEach(
        (where, some) -> choices.add(FlatTerms.choice(where, FlatTerms.sum(some), FlatTerm.ZERO)));
    return FlatTerms.sum(choices);
  }

  private Optional<Rivals> rivals(FlatTransition transition) {
    List<FlatTerm> divisors = transition.rate().divisors();
    if (divisors.size() != 1) {
      return Optional.empty();
    }
    FlatTerm scale = FlatTerms.product(weight.apply(transition), transition.rate().multiplier());
    return FlatTerms.placesIn(FlatTerms.addendsOf(divisors.get(0)).get(0)).stream()
        .findFirst()
        .map(FlatPlace::kind)
        .map(
            kind ->
                new Rivals(
                    transition.event(),
                    kind,
                    transition.enablingBut(place -> place.kind().equals(kind)),
                    divisors.get(0),
                    scale));
  }

  private void add(Rivals rivals, List<FlatTransition> transitions) {
    Optional<Rational> whole = wholeRate(rivals, transitions);
    if (whole.isPresent()) {
      FlatTerm picks = steps.picks(rivals.event, rivals.picks, ranges);
      FlatCondition hasPicks =
          picks instanceof FlatTerm.Named
              ? new FlatCondition.Comparison(picks, FlatCondition.Relation.AT_LEAST, Rational.ONE)
              : FlatConditions.atLeast(picks, 1);
      FlatCondition isEnabled = FlatConditions.all(rivals.rest, hasPicks);
      add(isEnabled, steps.simplify(FlatTerms.scale(whole.get(), rivals.scale), ranges));
    } else {
      transitions.forEach(this::add);
    }
  }

  /**
   * The event's rate, if the transitions have all of it between them, whichever picks there are.
   */
  private Optional<Rational> wholeRate(Rivals rivals, List<FlatTransition> transitions) {
    Map<FlatTerm, Rational> byPick = new HashMap<>();
    for (FlatTransition transition : transitions) {
      Multiset<FlatPlace> pick =
          transition.input().filter(place -> place.kind().equals(rivals.kind));
      Predicate<FlatPlace> leavesChoice =
          place -> !steps.net().capacityTerm(place).equals(FlatTerms.of(pick.count(place)));
      if (!transition.rate().picked().equals(pick.filter(leavesChoice))) {
        return Optional.empty();
      }
      byPick.merge(FlatTerms.picks(pick), transition.rate().factor(), Rational::add);
    }
    return byPick.keySet().equals(Set.copyOf(FlatTerms.addendsOf(rivals.picks)))
            && Set.copyOf(byPick.values()).size() == 1
        ? byPick.values().stream().findAny()
        : Optional.empty();
  }

  private void add(FlatTransition transition) {
    FlatRate rate = transition.rate();
    // A binomial is 0 by itself where there are too few to pick, but an arc may ask for more.
    FlatCondition enabling =
        transition.enablingBut(
            place ->
                rate.divisors().isEmpty()
                    && rate.picked().count(place) == transition.input().count(place));
    add(
        enabling,
        FlatTerms.product(
            steps.simplify(weight.apply(transition), ranges), steps.rate(transition, ranges)));
  }

  private void add(FlatCondition enabling, FlatTerm rate) {
    FlatCondition simple = steps.simplify(enabling, ranges);
    if (!simple.equals(FlatCondition.FALSE) && !rate.equals(FlatTerm.ZERO)) {
      addends.add(new Addend(simple, rate));
    }
  }
}
