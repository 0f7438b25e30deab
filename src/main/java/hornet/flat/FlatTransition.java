package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * An event with one class of equal picks and one sharing out of their marks. Its rate is that of
 * the whole transition, as for a single server. It may leave the marking as it was.
 *
 * @param output empty if it cuts
 * @param inhibitors it is disabled by a place that holds at least as many tokens as it has here
 * @param guard what it needs beyond its arcs; mostly true, and otherwise from a bound
 * @param earnings by reward name, in the model's order and without zeros
 * @param cuts whether it leads to the truncated state, whatever else the marking holds
 */
public record FlatTransition(
    Event event,
    Multiset<FlatPlace> input,
    Multiset<FlatPlace> output,
    Multiset<FlatPlace> inhibitors,
    FlatCondition guard,
    FlatRate rate,
    Map<String, Rational> earnings,
    boolean cuts) {

  /** The input arcs, the inhibitor arcs and the guard, as one condition. */
  public FlatCondition enabling() {
    return enablingBut(place -> false);
  }

  /** As {@link #enabling}, without the input arcs from some places. */
  public FlatCondition enablingBut(Predicate<FlatPlace> isLeftOut) {
    List<FlatCondition> parts = new ArrayList<>();
    parts.add(FlatConditions.covers(input.filter(isLeftOut.negate())));
    inhibitors.forEach(
        (place, k) -> parts.add(FlatConditions.atMost(FlatTerms.tokens(place), k - 1L)));
    parts.add(guard);
    return FlatConditions.all(parts);
  }

  /** The tokens that a firing adds to the place, or removes if negative. */
  public int effectOn(FlatPlace place) {
    return output.count(place) - input.count(place);
  }
}
