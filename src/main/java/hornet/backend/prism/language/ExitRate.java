package hornet.backend.prism.language;

import hornet.base.Multiset;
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
import hornet.model.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The summed rate of those among some transitions that are enabled, as a short term: PRISM works it
 * out anew for every branch. It is right in every valuation, since PRISM checks them all.
 */
final class ExitRate {
  /** An event's transitions that differ only in their pick of one kind, and its sharing out. */
  private record Rivals(Event event, Kind kind, FlatCondition rest) {}

  private final FlatNet net;
  private final RangeAnalysis ranges;
  private final Function<FlatTransition, Rational> weight;
  private final Map<FlatCondition, List<FlatTerm>> rates = new LinkedHashMap<>();

  private ExitRate(FlatNet net, RangeAnalysis ranges, Function<FlatTransition, Rational> weight) {
    this.net = net;
    this.ranges = ranges;
    this.weight = weight;
  }

  /** Each rate is multiplied by the weight, which must be the same throughout an event. */
  static FlatTerm of(
      List<FlatTransition> transitions,
      Function<FlatTransition, Rational> weight,
      FlatNet net,
      RangeAnalysis ranges) {
    return new ExitRate(net, ranges, weight).sum(transitions);
  }

  private FlatTerm sum(List<FlatTransition> transitions) {
    Map<Rivals, List<FlatTransition>> shared = new LinkedHashMap<>();
    for (FlatTransition transition : transitions) {
      List<FlatTerm> divisors = transition.rate().divisors();
      if (divisors.size() == 1) {
        Kind kind = FlatTerms.placesIn(FlatTerms.addendsOf(divisors.get(0)).get(0)).get(0).kind();
        FlatCondition rest = transition.enablingBut(place -> place.kind().equals(kind));
        shared
            .computeIfAbsent(new Rivals(transition.event(), kind, rest), key -> new ArrayList<>())
            .add(transition);
      } else {
        add(transition);
      }
    }
    shared.forEach(this::add);
    List<FlatTerm> addends = new ArrayList<>();
    rates.forEach(
        (where, some) -> addends.add(FlatTerms.choice(where, FlatTerms.sum(some), FlatTerm.ZERO)));
    return FlatTerms.sum(addends);
  }

  private void add(Rivals rivals, List<FlatTransition> transitions) {
    FlatTerm picks = transitions.get(0).rate().divisors().get(0);
    Optional<Rational> whole = wholeRate(rivals.kind, transitions, picks);
    if (whole.isPresent()) {
      FlatCondition isEnabled = FlatConditions.all(rivals.rest, FlatConditions.atLeast(picks, 1));
      add(isEnabled, FlatTerms.of(whole.get().multiply(weight.apply(transitions.get(0)))));
    } else {
      transitions.forEach(this::add);
    }
  }

  /**
   * The event's rate, if the transitions have all of it between them, whichever picks there are.
   */
  private Optional<Rational> wholeRate(
      Kind kind, List<FlatTransition> transitions, FlatTerm picks) {
    Map<FlatTerm, Rational> byPick = new HashMap<>();
    for (FlatTransition transition : transitions) {
      Multiset<FlatPlace> pick = transition.input().filter(place -> place.kind().equals(kind));
      if (!transition.rate().picked().equals(pick.filter(p -> pick.count(p) < net.capacity(p)))) {
        return Optional.empty();
      }
      byPick.merge(FlatTerms.picks(pick), transition.rate().factor(), Rational::add);
    }
    return byPick.keySet().equals(Set.copyOf(FlatTerms.addendsOf(picks)))
            && Set.copyOf(byPick.values()).size() == 1
        ? byPick.values().stream().findAny()
        : Optional.empty();
  }

  private void add(FlatTransition transition) {
    FlatRate rate = transition.rate();
    // A binomial is 0 by itself where there are too few tokens.
    FlatCondition enabling =
        transition.enablingBut(
            place -> rate.divisors().isEmpty() && rate.picked().count(place) > 0);
    add(enabling, FlatTerms.scale(weight.apply(transition), rate.term()));
  }

  private void add(FlatCondition enabling, FlatTerm rate) {
    rates
        .computeIfAbsent(ranges.simplify(enabling), same -> new ArrayList<>())
        .add(ranges.simplify(rate));
  }
}
