package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.Event.Move;
import hornet.engine.Firing;
import hornet.engine.rule.EventPicks.Pick;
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
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What can happen in a state, tangible or vanishing, and at which rate or weight. An instance
 * belongs to one thread. Its methods may throw {@link FiringException}.
 */
public final class FiringRule {
  private final Model model;
  private final FiringObserver observer;
  private final TermEvaluator evaluator;
  private final PriorityRanges priorities;

  public FiringRule(Model model) {
    this(model, FiringObserver.NONE);
  }

  public FiringRule(Model model, FiringObserver observer) {
    this.model = model;
    this.observer = observer;
    this.evaluator = new TermEvaluator(observer::warn);
    this.priorities = new PriorityRanges(model);
  }

  /**
   * Every firing of the enabled events of the highest priority. Several may have one successor,
   * which may be vanishing.
   */
  public List<Firing> firings(State state) {
    return firings(state, 0);
  }

  /** Whether an immediate event is enabled. */
  public boolean isVanishing(State state) {
    return priorities.hasImmediateEvents() && !firings(state, 1).isEmpty();
  }

  /** What one firing of an event in a state adds to a reward. */
  public Rational earned(Reward reward, State state, Event event) {
    return event instanceof Event.OfSystem system
        ? bound(system, state).earns(reward)
        : Rational.ZERO;
  }

  /** Goes down the priorities, so that nothing is evaluated of an event that is overridden. */
  private List<Firing> firings(State state, int leastPriority) {
    List<SystemTransition> unseen =
        new ArrayList<>(state.isTruncated() ? List.of() : model.transitions());
    List<EventPicks> waiting = objectEvents(state);
    List<Firing> firings = new ArrayList<>();
    while (firings.isEmpty()) {
      int priority =
          IntStream.concat(
                  unseen.stream().mapToInt(priorities::highest),
                  waiting.stream().mapToInt(picks -> picks.event().priority()))
              .max()
              .orElse(-1);
      if (priority < leastPriority) {
        break;
      }
      Predicate<SystemTransition> mayHaveIt =
          transition -> priorities.highest(transition) == priority;
      waiting.addAll(
          0,
          unseen.stream().filter(mayHaveIt).flatMap(t -> systemEvents(t, state).stream()).toList());
      unseen.removeIf(mayHaveIt);
      Predicate<EventPicks> hasIt = picks -> picks.event().priority() == priority;
      waiting.stream().filter(hasIt).forEach(picks -> firings.addAll(fire(picks, state)));
      waiting.removeIf(hasIt);
    }
    return firings;
  }

  private static List<EventPicks> objectEvents(State state) {
    List<EventPicks> events = new ArrayList<>();
    for (NetOnPlace slot : state.tokens().map(NetToken::slot).support()) {
      List<Multiset<NetToken>> matches = TokenPicks.matching(Multiset.of(slot), state.tokens());
      for (ObjectTransition transition : slot.net().transitions()) {
        if (transition.channel().isEmpty()) {
          events.add(
              EventPicks.of(
                  new Event.OfObject(slot, transition), TakenTokens.none(state), matches));
        }
      }
    }
    return events;
  }

  private List<EventPicks> systemEvents(SystemTransition transition, State state) {
    if (!hasEnoughTokens(transition, state)) {
      return List.of();
    }
    List<EventPicks> events = new ArrayList<>();
    for (TakenTokens taken : TakenTokens.all(transition, state)) {
      BoundTransition partly =
          new BoundTransition(transition, taken.binding(), evaluator.seeing(state));
      for (BoundTransition instance : partly.instances(State.of(taken.rest())::netsOn)) {
        List<Multiset<NetToken>> matches = TokenPicks.matching(instance.inputs(), taken.rest());
        if (!matches.isEmpty()) {
          for (Multiset<Move> moves : instance.synchronisations()) {
            events.add(
                EventPicks.of(
                    new Event.OfSystem(transition, instance.binding(), moves), taken, matches));
          }
        }
      }
    }
    return events;
  }

  private static boolean hasEnoughTokens(SystemTransition transition, State state) {
    return tokensNeeded(transition).entrySet().stream()
        .allMatch(needed -> state.on(List.of(needed.getKey())).size() >= needed.getValue());
  }

  /** What the places must hold before any term of the transition is evaluated. */
  public static SortedMap<SystemPlace, Long> tokensNeeded(SystemTransition transition) {
    SortedMap<SystemPlace, Long> needed = new TreeMap<>();
    transition.takes().forEach(take -> needed.merge(take.place(), 1L, Long::sum));
    transition
        .inputs()
        .forEach(
            arc -> needed.merge(arc.place(), (long) arc.times().constant().orElse(0), Long::sum));
    needed.values().removeIf(tokens -> tokens == 0);
    return needed;
  }

  private List<Firing> fire(EventPicks candidate, State state) {
    Event event = candidate.event();
    if (candidate.picks().isEmpty()) {
      return List.of();
    }
    if (event instanceof Event.OfObject object) {
      RateSharing sharing = model.rateSharingOf(object.slot().net().kind());
      return isSwitchedOff(event, Rational.ONE)
          ? List.of()
          : shareOut(
              candidate,
              Rational.ONE,
              sharing,
              Multiset.of(object.slot()),
              Multiset.<NetToken>empty());
    }
    BoundTransition instance = bound((Event.OfSystem) event, state);
    SystemTransition transition = instance.transition();
    Rational rate = instance.value(model.rateOf(transition)).asNumber();
    if (isSwitchedOff(event, rate)) {
      return List.of();
    }
    BoundTransition after = instance.after(event.moves());
    Multiset<NetOnPlace> outputs = after.outputs();
    Multiset<NetToken> marked = after.markedOutputs();
    List<Pick> enabled =
        candidate.picks().stream().filter(pick -> canShareOut(pick, outputs, transition)).toList();
    if (enabled.isEmpty()) {
      return List.of();
    }
    observer.enabled(transition);
    return shareOut(
        new EventPicks(event, candidate.taken(), enabled),
        rate,
        model.rateSharingOf(transition),
        outputs,
        marked);
  }

  private BoundTransition bound(Event.OfSystem event, State state) {
    return new BoundTransition(event.transition(), event.binding(), evaluator.seeing(state));
  }

  private boolean canShareOut(
      Pick pick, Multiset<NetOnPlace> outputs, SystemTransition transition) {
    Optional<PooledMark> stranded = MarkSharing.stranded(pick.pool(), outputs);
    stranded.ifPresent(mark -> observer.stranded(transition, mark));
    return stranded.isEmpty();
  }

  /** Step 3: share each enabled pick's pool out, and the event's rate among the outcomes. */
  private List<Firing> shareOut(
      EventPicks enabled,
      Rational systemRate,
      RateSharing sharing,
      Multiset<NetOnPlace> outputs,
      Multiset<NetToken> marked) {
    Event event = enabled.event();
    Rational rate = rate(event, systemRate).multiply(enabled.taken().ways());
    List<Rational> shares = enabled.shares(sharing);
    List<Firing> firings = new ArrayList<>();
    for (int i = 0; i < shares.size(); i++) {
      Pick pick = enabled.picks().get(i);
      Rational pickRate = rate.multiply(shares.get(i)).multiply(pick.servers());
      Multiset<NetToken> others = enabled.taken().rest().minus(pick.tokens()).plus(marked);
      MarkSharing.outcomes(pick.pool(), outputs)
          .forEach(
              (made, probability) -> {
                State successor = withinBounds(State.of(others.plus(made)), event);
                firings.add(new Firing(event, pickRate.multiply(probability), successor));
              });
    }
    return firings;
  }

  private static boolean isSwitchedOff(Event event, Rational systemRate) {
    return factors(event, systemRate).count(Rational.ZERO) > 0;
  }

  /** The product rule. */
  private Rational rate(Event event, Rational systemRate) {
    Multiset<Rational> factors = factors(event, systemRate);
    if (factors.support().get(0).signum() < 0) {
      throw FiringException.negativeRate(model, event, systemRate);
    }
    return factors.support().stream()
        .map(factor -> Combinatorics.power(factor, factors.count(factor)))
        .reduce(Rational.ONE, Rational::multiply);
  }

  private static Multiset<Rational> factors(Event event, Rational systemRate) {
    return event.moves().map(m -> m.transition().rate()).plus(Multiset.of(systemRate));
  }

  private State withinBounds(State state, Event event) {
    boolean isWithin =
        FiringException.guard(
            event, () -> model.bounds().stream().allMatch(bound -> evaluator.keeps(bound, state)));
    return isWithin ? state : State.TRUNCATED;
  }
}
