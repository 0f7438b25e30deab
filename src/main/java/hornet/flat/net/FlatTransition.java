package hornet.flat.net;

import hornet.base.Multiset;
import hornet.engine.Event;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * An event with one class of equal picks and one sharing out of their marks. Its rate is that of
 * the whole transition, as for a single server. It may leave the marking as it was. All its terms
 * read the marking before the firing.
 *
 * @param event its nets stand for their structures, where rates are variables
 * @param output empty if it cuts
 * @param inhibitors it is disabled by a place that holds at least as many tokens as it has here
 * @param guard what it needs beyond its arcs
 * @param updates the new number of tokens on each place that changes by no constant amount. Such a
 *     place is no output, and an input arc from it only asks for tokens. Mostly there is none.
 * @param priority 0 if it is timed. Only the enabled transitions of the highest priority fire, and
 *     if that is positive their rates are weights.
 * @param earnings by reward name, in the model's order and without zeros
 * @param cuts whether it leads to the truncated state, whatever else the marking holds
 */
public record FlatTransition(
    Event event,
    Multiset<FlatPlace> input,
    Multiset<FlatPlace> output,
    Multiset<FlatPlace> inhibitors,
    FlatCondition guard,
    Map<FlatPlace, FlatTerm> updates,
    FlatRate rate,
    int priority,
    Map<String, FlatTerm> earnings,
    boolean cuts) {

  /**
   * A transition with as much as possible in its arcs.
   *
   * @param changes what a firing adds to each place; none if it cuts
   */
  public static FlatTransition of(
      Event event,
      FlatCondition enabling,
      Optional<Map<FlatPlace, FlatTerm>> changes,
      FlatRate rate,
      int priority,
      Map<String, FlatTerm> earnings) {
    Map<FlatPlace, Integer> needed = new TreeMap<>();
    FlatConditions.leastTokens(enabling).forEach(needed::put);
    Map<FlatPlace, FlatTerm> updates = new TreeMap<>();
    Map<FlatPlace, Integer> effects = new TreeMap<>();
    changes
        .orElse(Map.of())
        .forEach(
            (place, change) -> {
              if (change instanceof FlatTerm.Constant effect && effect.value().abs().isInt()) {
                effects.put(place, effect.value().intValueExact());
                needed.merge(place, Math.max(0, -effect.value().intValueExact()), Math::max);
              } else {
                updates.put(place, FlatTerms.sum(FlatTerms.tokens(place), change));
              }
            });
    Multiset.Builder<FlatPlace> input = Multiset.builder();
    Multiset.Builder<FlatPlace> output = Multiset.builder();
    needed.forEach(
        (place, tokens) -> {
          input.add(place, tokens);
          if (changes.isPresent() && !updates.containsKey(place)) {
            output.add(place, (long) tokens + effects.getOrDefault(place, 0));
          }
        });
    Map<String, FlatTerm> earned = new LinkedHashMap<>(earnings);
    earned.values().removeIf(FlatTerm.ZERO::equals);
    return new FlatTransition(
        event,
        input.build(),
        output.build(),
        FlatConditions.inhibitors(enabling),
        FlatConditions.all(
            FlatConditions.conjunctsOf(enabling).stream()
                .filter(part -> !FlatConditions.isArc(part))
                .toList()),
        Collections.unmodifiableMap(updates),
        rate,
        priority,
        Collections.unmodifiableMap(earned),
        changes.isEmpty());
  }

  public FlatTransition withRate(FlatRate other) {
    return new FlatTransition(
        event, input, output, inhibitors, guard, updates, other, priority, earnings, cuts);
  }

  /** With a stronger guard. */
  public FlatTransition onlyWhere(FlatCondition condition) {
    FlatCondition both = FlatConditions.all(guard, condition);
    return new FlatTransition(
        event, input, output, inhibitors, both, updates, rate, priority, earnings, cuts);
  }

  /** The name of the system transition or, if it fires by itself, of the object transition. */
  public String name() {
    return event instanceof Event.OfSystem system
        ? system.transition().name()
        : ((Event.OfObject) event).transition().name();
  }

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

  /** The tokens that the arcs add to a place that has no update, or remove if negative. */
  public int effectOn(FlatPlace place) {
    return output.count(place) - input.count(place);
  }

  /** The tokens on a place after a firing that does not cut. */
  public FlatTerm after(FlatPlace place) {
    FlatTerm update = updates.get(place);
    return update != null
        ? update
        : FlatTerms.sum(FlatTerms.tokens(place), FlatTerms.of(effectOn(place)));
  }

  /** The places that a firing may change, in their order; none if it cuts. */
  public List<FlatPlace> changed() {
    Set<FlatPlace> changed = new TreeSet<>(updates.keySet());
    input.plus(output).support().stream().filter(p -> effectOn(p) != 0).forEach(changed::add);
    return cuts ? List.of() : List.copyOf(changed);
  }

  /** What a firing adds to each place that it may change; nothing at all if it cuts. */
  public Optional<Map<FlatPlace, FlatTerm>> changes() {
    Map<FlatPlace, FlatTerm> changes = new TreeMap<>();
    changed().forEach(p -> changes.put(p, FlatTerms.difference(after(p), FlatTerms.tokens(p))));
    return cuts ? Optional.empty() : Optional.of(changes);
  }

  /** What its guard, rate, updates and earnings are made of. */
  public Subterms subterms() {
    List<FlatTerm> terms = new ArrayList<>(List.of(rate.term()));
    terms.addAll(updates.values());
    terms.addAll(earnings.values());
    return Subterms.of(terms, List.of(guard));
  }
}
