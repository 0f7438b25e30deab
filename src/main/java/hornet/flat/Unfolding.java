package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Position;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.rule.Instance;
import hornet.engine.rule.Mark;
import hornet.engine.rule.Sharing;
import hornet.model.Evaluator;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.Reward;
import hornet.model.Slot;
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
final class Unfolding {
  private final Model model;
  private final SoloKinds solo;
  private final Bounds bounds;
  private final Evaluator evaluator = new Evaluator();

  Unfolding(Model model, SoloKinds solo, Bounds bounds) {
    this.model = model;
    this.solo = solo;
    this.bounds = bounds;
  }

  /** Whether the picked net-tokens hold the event's presets, or may if counters hold them. */
  static boolean mayHoldPresets(FlatEvent event, Multiset<NetToken> pick) {
    return Mark.pool(pick).covers(event.pooledPreset()) && fit(event.taken(), event.inputs());
  }

  /**
   * The mode of a pick that {@link #mayHoldPresets}, unless it is never enabled. Throws where a
   * term has no value or a rate is negative.
   */
  Optional<Mode> mode(FlatEvent flat, Multiset<NetToken> pick) {
    Event event = flat.event();
    Optional<Instance> instance =
        event instanceof Event.OfSystem system
            ? Optional.of(new Instance(system.transition(), system.binding(), evaluator))
            : Optional.empty();
    List<Rational> factors = new ArrayList<>();
    instance.ifPresent(
        bound -> factors.add(bound.value(model.rateOf(bound.transition())).asNumber()));
    event.moves().toList().forEach(move -> factors.add(move.transition().rate()));
    if (factors.contains(Rational.ZERO)) {
      return Optional.empty();
    }
    Multiset<Slot> outputs = instance.map(Instance::outputs).orElse(flat.inputs());
    Multiset<Mark> pool = Mark.pool(pick).minus(flat.pooledPreset()).plus(flat.pooledPostset());
    Multiset<FlatPlace> taken = flat.taken();
    Multiset<FlatPlace> given = flat.given();
    if (Sharing.stranded(pool, outputs).isPresent() || !fit(given, outputs)) {
      return Optional.empty();
    }
    if (factors.stream().anyMatch(factor -> factor.signum() < 0)) {
      throw new UndefinedException(Position.NONE, "a rate is negative");
    }
    Condition keepsBounds = keepsBounds(flat.inputs(), taken, given, outputs);
    Map<Multiset<NetToken>, Rational> outcomes = new LinkedHashMap<>();
    if (!keepsBounds.equals(Condition.FALSE) && bounds.haveRoomFor(outputs)) {
      outcomes.putAll(Sharing.outcomes(pool, outputs));
      outcomes.keySet().removeIf(made -> !made.support().stream().allMatch(this::keepsBounds));
    }
    return Optional.of(
        new Mode(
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
  private static boolean fit(Multiset<FlatPlace> counters, Multiset<Slot> slots) {
    return counters.support().stream().allMatch(counter -> fits(counter, slots));
  }

  private static boolean fits(FlatPlace counter, Multiset<Slot> slots) {
    String place = ((FlatPlace.Counter) counter).place();
    return slots.support().stream()
        .map(Slot::net)
        .anyMatch(net -> net.kind().equals(counter.kind()) && net.hasPlace(place));
  }

  /** No mark may vanish: a place that the new net lacks must be left empty. */
  private Multiset<FlatPlace> inhibitors(
      Multiset<Slot> inputs, Multiset<FlatPlace> taken, Multiset<Slot> outputs) {
    Multiset.Builder<FlatPlace> inhibitors = Multiset.builder();
    for (Slot slot : inputs.support()) {
      Net net = slot.net();
      if (solo.contains(net.kind()) && outputs.count(slot) == 0) {
        net.places().stream()
            .map(place -> new FlatPlace.Counter(net.kind(), place))
            .filter(counter -> !fits(counter, outputs))
            .forEach(counter -> inhibitors.add(counter, taken.count(counter) + 1L));
      }
    }
    return inhibitors.build();
  }

  private boolean keepsBounds(NetToken token) {
    return solo.contains(token.place().kind()) || bounds.areKeptBy(token);
  }

  private Condition keepsBounds(
      Multiset<Slot> inputs,
      Multiset<FlatPlace> taken,
      Multiset<FlatPlace> given,
      Multiset<Slot> outputs) {
    List<Condition> parts = new ArrayList<>();
    for (Slot slot : outputs.filter(made -> solo.contains(made.net().kind())).support()) {
      Function<String, Term> marks =
          place -> {
            FlatPlace counter = new FlatPlace.Counter(slot.net().kind(), place);
            Term before = fits(counter, inputs) ? Terms.tokens(counter) : Term.ZERO;
            return Terms.sum(before, Terms.of((long) given.count(counter) - taken.count(counter)));
          };
      parts.add(bounds.areKeptBy(new Meaning.Token(slot, marks), taken));
    }
    return Conditions.all(parts);
  }

  private Map<String, Rational> earnings(Instance instance) {
    Map<String, Rational> earnings = new LinkedHashMap<>();
    for (Reward reward : model.rewards()) {
      Rational amount = instance.earns(reward);
      if (amount.signum() != 0) {
        earnings.put(reward.name(), amount);
      }
    }
    return Collections.unmodifiableMap(earnings);
  }
}
