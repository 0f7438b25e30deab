package hornet.flat.range;

import hornet.engine.Event;
import hornet.engine.rule.PooledMark;
import hornet.flat.net.FlatTransition;
import hornet.flat.range.TokenCountInvariants.MarksOn;
import hornet.flat.range.TokenCountInvariants.Total;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatPlace.Counter;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TermQuotient;
import hornet.flat.term.TermSubstitution;
import hornet.flat.term.TokenHolder;
import hornet.model.Kind;
import hornet.projection.LinearForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Invariants of each single net-token of a kind, for tokens that move between holders, are dropped
 * with their marks, or are given new ones. The state equation of the whole net loses those. The
 * weights come from the object transitions alone; the limit is then proved by induction.
 */
final class MarkInvariants {
  private final Kind kind;
  private final List<FlatTransition> transitions;
  private final Map<FlatPlace, FlatTerm> initial;
  private final TokenCountInvariants objectNets;
  private final Map<LinearForm<Total>, Optional<FlatTerm>> limits = new HashMap<>();

  /** The transitions do not cut. */
  MarkInvariants(
      Kind kind,
      List<Counter> counters,
      List<FlatTransition> transitions,
      Map<FlatPlace, FlatTerm> initial) {
    this.kind = kind;
    this.transitions = transitions;
    this.initial = initial;
    Map<Total, FlatTerm> oneEach = new LinkedHashMap<>();
    counters.forEach(counter -> oneEach.put(marksOn(counter.place()), FlatTerm.ONE));
    objectNets = new TokenCountInvariants(oneEach, List.of());
    for (FlatTransition transition : transitions) {
      for (Event.Move move : transition.event().moves().support()) {
        if (move.net().kind().equals(kind)) {
          Map<Total, FlatTerm> changes = new LinkedHashMap<>();
          move.transition()
              .pre()
              .forEach((place, n) -> changes.put(marksOn(place), FlatTerms.of(-n)));
          move.transition()
              .post()
              .forEach(
                  (place, n) -> changes.merge(marksOn(place), FlatTerms.of(n), FlatTerms::sum));
          objectNets.add(changes);
        }
      }
    }
  }

  Optional<FlatTerm> capacity(Counter counter) {
    Total own = marksOn(counter.place());
    return objectNets
        .invariantOf(own)
        .flatMap(
            weights ->
                limits
                    .computeIfAbsent(weights, this::limit)
                    .map(
                        most ->
                            FlatTerms.floor(
                                FlatTerms.quotient(most, FlatTerms.of(weights.weight(own))))));
  }

  private Optional<FlatTerm> limit(LinearForm<Total> weights) {
    Set<FlatTerm> given = new LinkedHashSet<>();
    for (TokenHolder holder : holders(initial.keySet())) {
      given.add(weighed(weights, holder, place -> initial.getOrDefault(place, FlatTerm.ZERO)));
    }
    for (FlatTransition t : transitions) {
      for (TokenHolder holder : holders(t.changed())) {
        boolean wasEmpty = FlatPlace.on(holder.places(), t.input().support()).isEmpty();
        TermSubstitution before =
            TermSubstitution.ofPlaces(
                p ->
                    wasEmpty && p instanceof Counter c && c.holder().equals(holder)
                        ? FlatTerm.ZERO
                        : FlatTerms.tokens(p));
        FlatTerm after = before.apply(weighed(weights, holder, t::after));
        List<FlatPlace> read = FlatTerms.placesIn(after);
        if (read.isEmpty()) {
          given.add(after);
        } else if (holders(read).stream().noneMatch(from -> isAtMost(after, weights, from, t))) {
          return Optional.empty();
        }
      }
    }
    return given.stream().reduce((a, b) -> FlatTerms.extremum(true, a, b));
  }

  private boolean isAtMost(
      FlatTerm after, LinearForm<Total> weights, TokenHolder from, FlatTransition t) {
    FlatTerm gain = FlatTerms.difference(after, weighed(weights, from, FlatTerms::tokens));
    return RangeAnalysis.UNKNOWN.given(t.enabling()).interval(gain).most() <= 0
        && FlatTerms.isWhole(TermQuotient.of(gain).numerator());
  }

  private static FlatTerm weighed(
      LinearForm<Total> weights, TokenHolder holder, Function<FlatPlace, FlatTerm> tokens) {
    List<FlatTerm> addends = new ArrayList<>();
    weights
        .weights()
        .forEach(
            (total, weight) ->
                addends.add(
                    FlatTerms.scale(
                        weight,
                        tokens.apply(new Counter(holder, ((MarksOn) total).mark().place())))));
    return FlatTerms.sum(addends);
  }

  private List<TokenHolder> holders(Collection<FlatPlace> places) {
    return places.stream()
        .filter(place -> place instanceof Counter && place.kind().equals(kind))
        .map(place -> ((Counter) place).holder())
        .distinct()
        .toList();
  }

  private Total marksOn(String place) {
    return new MarksOn(new PooledMark(kind.name(), place));
  }
}
