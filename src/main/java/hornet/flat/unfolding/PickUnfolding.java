package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.engine.Event;
import hornet.engine.rule.BoundTransition;
import hornet.engine.rule.MarkSharing;
import hornet.engine.rule.PooledMark;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.translation.PartialValue;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.Reward;
import hornet.model.TermEvaluator;
import hornet.model.UndefinedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The firing rule for one pick, with no state around it. What it would ask of the marks of a solo
 * kind becomes arcs to their counters.
 */
final class PickUnfolding {
  private final Model model;
  private final SingleTokenKinds solo;
  private final BoundConditions bounds;
  private final TermEvaluator evaluator = new TermEvaluator();

  PickUnfolding(Model model, SingleTokenKinds solo, BoundConditions bounds) {
    this.model = model;
    this.solo = solo;
    this.bounds = bounds;
  }

  /** Whether the picked net-tokens hold the event's presets, or may if counters hold them. */
  static boolean mayHoldPresets(FlatEvent event, Multiset<NetToken> pick) {
    return PooledMark.pool(pick).covers(event.pooledPreset()) && fit(event.taken(), event.inputs());
  }

  /**
   * The mode of a pick that {@link #mayHoldPresets}, unless it is never enabled. Throws where a
   * term has no value or a rate is negative.
   */
  Optional<FiringMode> mode(FlatEvent flat, Multiset<NetToken> pick) {
    Event event = flat.event();
    Optional<BoundTransition> instance =
        event instanceof Event.OfSystem system
            ? Optional.of(new BoundTransition(system.transition(), system.binding(), evaluator))
            : Optional.empty();
    List<Rational> factors = new ArrayList<>();
    instance.ifPresent(
        bound -> factors.add(bound.value(model.rateOf(bound.transition())).asNumber()));
    event.moves().toList().forEach(move -> factors.add(move.transition().rate()));
    if (factors.contains(Rational.ZERO)) {
      return Optional.empty();
    }
    Multiset<NetOnPlace> outputs = instance.map(BoundTransition::outputs).orElse(flat.inputs());
    Multiset<PooledMark> pool =
        PooledMark.pool(pick).minus(flat.pooledPreset()).plus(flat.pooledPostset());
    Multiset<FlatPlace> taken = flat.taken();
    Multiset<FlatPlace> given = flat.given();
    if (MarkSharing.stranded(pool, outputs).isPresent() || !fit(given, outputs)) {
      return Optional.empty();
    }
    if (factors.stream().anyMatch(factor -> factor.signum() < 0)) {
      throw new UndefinedException(SourcePosition.NONE, "a rate is negative");
    }
    FlatCondition keepsBounds = keepsBounds(flat.inputs(), taken, given, outputs);
    Map<Multiset<NetToken>, Rational> outcomes = new LinkedHashMap<>();
    if (!keepsBounds.equals(FlatCondition.FALSE) && bounds.haveRoomFor(outputs)) {
      outcomes.putAll(MarkSharing.outcomes(pool, outputs));
      outcomes.keySet().removeIf(made -> !made.support().stream().allMatch(this::keepsBounds));
    }
    return Optional.of(
        new FiringMode(
            pick,
            taken,
            given,
            inhibitors(flat.inputs(), taken, outputs),
            keepsBounds,
            factors.stream().reduce(Rational.ONE, Rational::multiply),
            outcomes,
            instance.map(this::earnings).orElse(Map.of())));
  }

  /** Whether one of the nets has a place for each counter. */
  private static boolean fit(Multiset<FlatPlace> counters, Multiset<NetOnPlace> slots) {
    return counters.support().stream().allMatch(counter -> fits(counter, slots));
  }

  private static boolean fits(FlatPlace counter, Multiset<NetOnPlace> slots) {
    String place = ((FlatPlace.Counter) counter).place();
    return slots.support().stream()
        .map(NetOnPlace::net)
        .anyMatch(net -> net.kind().equals(counter.kind()) && net.hasPlace(place));
  }

  /** No mark may vanish: a place that the new net lacks must be left empty. */
  private Multiset<FlatPlace> inhibitors(
      Multiset<NetOnPlace> inputs, Multiset<FlatPlace> taken, Multiset<NetOnPlace> outputs) {
    Multiset.Builder<FlatPlace> inhibitors = Multiset.builder();
    for (NetOnPlace slot : inputs.support()) {
      Net net = slot.net();
      if (solo.contains(net.kind()) && outputs.count(slot) == 0) {
        net.places().stream()
            .map(place -> new FlatPlace.Counter(solo.holder(net.kind()), place))
            .filter(counter -> !fits(counter, outputs))
            .forEach(counter -> inhibitors.add(counter, taken.count(counter) + 1L));
      }
    }
    return inhibitors.build();
  }

  private boolean keepsBounds(NetToken token) {
    return solo.contains(token.place().kind()) || bounds.areKeptBy(token);
  }

  private FlatCondition keepsBounds(
      Multiset<NetOnPlace> inputs,
      Multiset<FlatPlace> taken,
      Multiset<FlatPlace> given,
      Multiset<NetOnPlace> outputs) {
    List<FlatCondition> parts = new ArrayList<>();
    for (NetOnPlace slot : outputs.filter(made -> solo.contains(made.net().kind())).support()) {
      Function<String, FlatTerm> marks =
          place -> {
            FlatPlace counter = new FlatPlace.Counter(solo.holder(slot.net().kind()), place);
            FlatTerm before = fits(counter, inputs) ? FlatTerms.tokens(counter) : FlatTerm.ZERO;
            return FlatTerms.sum(
                before, FlatTerms.of((long) given.count(counter) - taken.count(counter)));
          };
      parts.add(bounds.areKeptBy(new PartialValue.Token(slot, marks), taken));
    }
    return FlatConditions.all(parts);
  }

  private Map<String, FlatTerm> earnings(BoundTransition instance) {
    Map<String, FlatTerm> earnings = new LinkedHashMap<>();
    for (Reward reward : model.rewards()) {
      Rational amount = instance.earns(reward);
      if (amount.signum() != 0) {
        earnings.put(reward.name(), FlatTerms.of(amount));
      }
    }
    return Collections.unmodifiableMap(earnings);
  }
}
