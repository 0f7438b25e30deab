package hornet.flat.net;

import com.google.common.collect.Maps;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.TokenHolder;
import hornet.flat.term.ValueRange;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** What is known of all reachable markings, for all values of the constants. */
public final class MarkingRanges {
  private final Map<FlatPlace, FlatTerm> capacities;
  private final TokenLayout layout;
  private final RangeAnalysis all = new RangeAnalysis(this::of);

  /** A place without a capacity is never marked. */
  public MarkingRanges(Map<FlatPlace, FlatTerm> capacities, TokenLayout layout) {
    Map<FlatPlace, FlatTerm> used = new LinkedHashMap<>(new TreeMap<>(capacities));
    used.values().removeIf(FlatTerm.ZERO::equals);
    this.capacities = used;
    this.layout = layout;
  }

  /** The places that may be marked, in their order. */
  public List<FlatPlace> places() {
    return List.copyOf(capacities.keySet());
  }

  /** With all other places never marked. */
  public MarkingRanges only(Set<FlatPlace> places) {
    return new MarkingRanges(Maps.filterKeys(capacities, places::contains), layout);
  }

  public FlatTerm capacity(FlatPlace place) {
    return capacities.getOrDefault(place, FlatTerm.ZERO);
  }

  /** It has no end if the capacity depends on a constant. */
  public ValueRange of(FlatPlace place) {
    return ValueRange.upTo(capacity(place));
  }

  public RangeAnalysis all() {
    return all;
  }

  /** The ranges for the values that the constants have. */
  public RangeAnalysis atGivenValues() {
    return new RangeAnalysis(
        place -> new ValueRange(0, FlatTerms.value(capacity(place)).doubleValue()));
  }

  /** The ranges where a condition holds. A holder that it says where to find is nowhere else. */
  public RangeAnalysis given(FlatCondition condition) {
    Map<TokenHolder, FlatPlace> found = new HashMap<>();
    for (FlatPlace place : FlatConditions.leastTokens(condition).support()) {
      holderOf(place).ifPresent(holder -> found.put(holder, place));
    }
    Predicate<FlatPlace> isElsewhere =
        place -> holderOf(place).map(found::get).filter(there -> !there.equals(place)).isPresent();
    return new RangeAnalysis(place -> isElsewhere.test(place) ? ValueRange.of(0) : of(place))
        .given(condition);
  }

  private Optional<TokenHolder> holderOf(FlatPlace place) {
    return FlatPlace.tokenOf(place).flatMap(token -> layout.holderOf(token.place()));
  }

  /** An equivalent condition, whose comparisons of single places have simplified the rest. */
  public FlatCondition simplify(FlatCondition condition) {
    FlatCondition simpler = all.simplify(condition);
    for (FlatCondition before = FlatCondition.TRUE; !simpler.equals(before); ) {
      before = simpler;
      RangeAnalysis within = given(simpler);
      simpler =
          FlatConditions.all(
              FlatConditions.conjunctsOf(simpler).stream()
                  .map(
                      part -> {
                        FlatCondition rest = within.simplify(part);
                        return FlatConditions.isArc(part) && !rest.equals(FlatCondition.FALSE)
                            ? part
                            : rest;
                      })
                  .toList());
    }
    return simpler;
  }

  /** The transition without what is idle in it; none if it can never fire. */
  public Optional<FlatTransition> simplify(FlatTransition t) {
    FlatCondition enabling = simplify(t.enabling());
    if (enabling.equals(FlatCondition.FALSE)) {
      return Optional.empty();
    }
    RangeAnalysis within = given(enabling);
    Map<FlatPlace, FlatTerm> changes = new TreeMap<>();
    for (FlatPlace place : t.changed()) {
      if (within.interval(t.after(place)).least() > of(place).most()) {
        return Optional.empty();
      }
      if (capacities.containsKey(place)) {
        changes.put(
            place, within.simplify(FlatTerms.difference(t.after(place), FlatTerms.tokens(place))));
      }
    }
    Map<String, FlatTerm> earnings = new LinkedHashMap<>(t.earnings());
    earnings.replaceAll((reward, amount) -> within.simplify(amount));
    FlatRate rate =
        new FlatRate(
                t.rate().factor(),
                FlatTerm.ONE,
                t.rate().picked(),
                t.rate().divisors().stream().map(all::simplify).toList())
            .times(within.simplify(t.rate().multiplier()));
    return Optional.of(
            FlatTransition.of(
                t.event(),
                enabling,
                t.cuts() ? Optional.empty() : Optional.of(changes),
                rate,
                t.priority(),
                earnings))
        .filter(simpler -> rate.factor().signum() != 0);
  }
}
