package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.engine.Firing;
import hornet.model.Model;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.RateSharing;
import hornet.model.Reward;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermEvaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can happen in a state, and at which rate. An instance belongs to one thread. */
public final class FiringRule {
  /** Picked net-tokens, the ways to pick them, and their pool once the object transitions fired. */
  private record Pick(Multiset<NetToken> tokens, Rational ways, Multiset<PooledMark> pool) {}

  private final Model model;
  private final FiringObserver observer;
  private final TermEvaluator evaluator;

  public FiringRule(Model model) {
    this(model, FiringObserver.NONE);
  }

  public FiringRule(Model model, FiringObserver observer) {
    this.model = model;
    this.observer = observer;
    this.evaluator = new TermEvaluator(observer::warn);
  }

  /**
   * Every firing out of a state. Several may have one successor. May throw {@link FiringException}.
   */
  public List<Firing> firings(State state) {
    List<Firing> firings = new ArrayList<>();
    for (SystemTransition transition : model.transitions()) {
      if (!state.isTruncated() && hasEnoughTokens(transition, state)) {
        for (BoundTransition instance : BoundTransition.all(transition, state::netsOn, evaluator)) {
          firings.addAll(systemFirings(instance, state));
        }
      }
    }
    for (NetOnPlace slot : state.tokens().map(NetToken::slot).support()) {
      for (ObjectTransition transition : slot.net().transitions()) {
        if (transition.channel().isEmpty() && transition.rate().signum() != 0) {
          Event event = new Event.OfObject(slot, transition);
          List<Pick> picks = picks(event, TokenPicks.matching(Multiset.of(slot), state.tokens()));
          firings.addAll(fire(event, Rational.ONE, picks, Multiset.of(slot), state));
        }
      }
    }
    return firings;
  }

  /** What one firing of an event adds to a reward. */
  public Rational earned(Reward reward, Event event) {
    return event instanceof Event.OfSystem system
        ? new BoundTransition(system.transition(), system.binding(), evaluator).earns(reward)
        : Rational.ZERO;
  }

  private static boolean hasEnoughTokens(SystemTransition transition, State state) {
    Multiset.Builder<SystemPlace> needed = Multiset.builder();
    transition.inputs().forEach(arc -> needed.add(arc.place(), arc.times().value()));
    return state.tokens().map(NetToken::place).covers(needed.build());
  }

  private List<Firing> systemFirings(BoundTransition instance, State state) {
    SystemTransition transition = instance.transition();
    Map<Multiset<NetToken>, Rational> matches =
        TokenPicks.matching(instance.inputs(), state.tokens());
    if (matches.isEmpty()) {
      return List.of();
    }
    List<Firing> firings = new ArrayList<>();
    for (Multiset<Move> moves : instance.synchronisations()) {
      Event event = new Event.OfSystem(transition, instance.binding(), moves);
      List<Pick> picks = picks(event, matches);
      if (picks.isEmpty()) {
        continue;
      }
      Rational rate = instance.value(model.rateOf(transition)).asNumber();
      if (factors(event, rate).contains(Rational.ZERO)) {
        continue;
      }
      Multiset<NetOnPlace> outputs = instance.outputs();
      List<Pick> enabled = picks.stream().filter(p -> canShareOut(p, outputs, transition)).toList();
      firings.addAll(fire(event, rate, enabled, outputs, state));
    }
    if (!firings.isEmpty()) {
      observer.enabled(transition);
    }
    return firings;
  }

  /** Steps 1 and 2: pool the marks, take the presets out and put the postsets in. */
  private static List<Pick> picks(Event event, Map<Multiset<NetToken>, Rational> matches) {
    Multiset<PooledMark> pre =
        event.moves().flatMap(m -> PooledMark.of(m.net(), m.transition().pre()));
    Multiset<PooledMark> post =
        event.moves().flatMap(m -> PooledMark.of(m.net(), m.transition().post()));
    List<Pick> picks = new ArrayList<>();
    matches.forEach(
        (tokens, ways) -> {
          Multiset<PooledMark> pool = PooledMark.pool(tokens);
          if (pool.covers(pre)) {
            picks.add(new Pick(tokens, ways, pool.minus(pre).plus(post)));
          }
        });
    return picks;
  }

  private boolean canShareOut(
      Pick pick, Multiset<NetOnPlace> outputs, SystemTransition transition) {
    Optional<PooledMark> stranded = MarkSharing.stranded(pick.pool, outputs);
    stranded.ifPresent(mark -> observer.stranded(transition, mark));
    return stranded.isEmpty();
  }

  /** Step 3: share each enabled pick's pool out, and the event's rate among the outcomes. */
  private List<Firing> fire(
      Event event,
      Rational systemRate,
      List<Pick> picks,
      Multiset<NetOnPlace> outputs,
      State state) {
    if (picks.isEmpty()) {
      return List.of();
    }
    Rational rate = rate(event, systemRate);
    if (model.rateSharing() == RateSharing.PER_EVENT) {
      rate = rate.divide(picks.stream().map(Pick::ways).reduce(Rational.ZERO, Rational::add));
    }
    List<Firing> firings = new ArrayList<>();
    for (Pick pick : picks) {
      Rational pickRate = rate.multiply(pick.ways);
      Multiset<NetToken> untouched = state.tokens().minus(pick.tokens);
      MarkSharing.outcomes(pick.pool, outputs)
          .forEach(
              (made, probability) -> {
                State successor = withinBounds(State.of(untouched.plus(made)), event);
                firings.add(new Firing(event, pickRate.multiply(probability), successor));
              });
    }
    return firings;
  }

  /** The product rule. */
  private Rational rate(Event event, Rational systemRate) {
    List<Rational> factors = factors(event, systemRate);
    if (factors.stream().anyMatch(factor -> factor.signum() < 0)) {
      throw FiringException.negativeRate(model, event, systemRate);
    }
    return factors.stream().reduce(Rational.ONE, Rational::multiply);
  }

  private static List<Rational> factors(Event event, Rational systemRate) {
    return event.moves().map(m -> m.transition().rate()).plus(Multiset.of(systemRate)).toList();
  }

  private State withinBounds(State state, Event event) {
    boolean isWithin =
        FiringException.guard(
            event, () -> model.bounds().stream().allMatch(bound -> evaluator.keeps(bound, state)));
    return isWithin ? state : State.TRUNCATED;
  }
}
