package hornet.emit.prism;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.flat.Condition;
import hornet.flat.Conditions;
import hornet.flat.FlatNet;
import hornet.flat.FlatPlace;
import hornet.flat.FlatTransition;
import hornet.flat.Ranges;
import hornet.flat.Rate;
import hornet.flat.Term;
import hornet.flat.Terms;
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
  private record Rivals(Event event, Kind kind, Condition rest) {}

  private final FlatNet net;
  private final Ranges ranges;
  private final Function<FlatTransition, Rational> weight;
  private final Map<Condition, List<Term>> rates = new LinkedHashMap<>();

  private ExitRate(FlatNet net, Ranges ranges, Function<FlatTransition, Rational> weight) {
    this.net = net;
    this.ranges = ranges;
    this.weight = weight;
  }

  /** Each rate is multiplied by the weight, which must be the same throughout an event. */
  static Term of(
      List<FlatTransition> transitions,
      Function<FlatTransition, Rational> weight,
      FlatNet net,
      Ranges ranges) {
    return new ExitRate(net, ranges, weight).sum(transitions);
  }

  private Term sum(List<FlatTransition> transitions) {
    Map<Rivals, List<FlatTransition>> shared = new LinkedHashMap<>();
    for (FlatTransition transition : transitions) {
      List<Term> divisors = transition.rate().divisors();
      if (divisors.size() == 1) {
        Kind kind = Terms.placesIn(Terms.addendsOf(divisors.get(0)).get(0)).get(0).kind();
        Condition rest = transition.enablingBut(place -> place.kind().equals(kind));
        shared
            .computeIfAbsent(new Rivals(transition.event(), kind, rest), key -> new ArrayList<>())
            .add(transition);
      } else {
        add(transition);
      }
    }
    shared.forEach(this::add);
    List<Term> addends = new ArrayList<>();
    rates.forEach((where, some) -> addends.add(Terms.choice(where, Terms.sum(some), Term.ZERO)));
    return Terms.sum(addends);
  }

  private void add(Rivals rivals, List<FlatTransition> transitions) {
    Term picks = transitions.get(0).rate().divisors().get(0);
    Optional<Rational> whole = wholeRate(rivals.kind, transitions, picks);
    if (whole.isPresent()) {
      Condition isEnabled = Conditions.all(rivals.rest, Conditions.atLeast(picks, 1));
      add(isEnabled, Terms.of(whole.get().multiply(weight.apply(transitions.get(0)))));
    } else {
      transitions.forEach(this::add);
    }
  }

  /**
   * The event's rate, if the transitions have all of it between them, whichever picks there are.
   */
  private Optional<Rational> wholeRate(Kind kind, List<FlatTransition> transitions, Term picks) {
    Map<Term, Rational> byPick = new HashMap<>();
    for (FlatTransition transition : transitions) {
      Multiset<FlatPlace> pick = transition.input().filter(place -> place.kind().equals(kind));
      if (!transition.rate().picked().equals(pick.filter(p -> pick.count(p) < net.capacity(p)))) {
        return Optional.empty();
      }
      byPick.merge(Terms.picks(pick), transition.rate().factor(), Rational::add);
    }
    return byPick.keySet().equals(Set.copyOf(Terms.addendsOf(picks)))
            && Set.copyOf(byPick.values()).size() == 1
        ? byPick.values().stream().findAny()
        : Optional.empty();
  }

  private void add(FlatTransition transition) {
    Rate rate = transition.rate();
    // A binomial is 0 by itself where there are too few tokens.
    Condition enabling =
        transition.enablingBut(
            place -> rate.divisors().isEmpty() && rate.picked().count(place) > 0);
    add(enabling, Terms.scale(weight.apply(transition), rate.term()));
  }

  private void add(Condition enabling, Term rate) {
    rates
        .computeIfAbsent(ranges.simplify(enabling), same -> new ArrayList<>())
        .add(ranges.simplify(rate));
  }
}
