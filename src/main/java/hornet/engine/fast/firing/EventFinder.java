package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the highest priority at which an event is enabled in the current state, and the enabled
 * picks of the system transitions' events that have it. It goes down the priorities, so that
 * nothing is evaluated of an event that is overridden.
 */
public final class EventFinder {
  private final CompiledModel model;
  private final PickFinder picks;
  private final TransitionIndex index;
  private final int highestPriority;
  private final List<TransitionInstance> instances = new ArrayList<>();
  private int priority;
  private boolean picksAreCounted;

  public EventFinder(CompiledModel model, PickFinder.Candidates candidates) {
    this.model = model;
    this.picks = new PickFinder(model, candidates);
    this.index = new TransitionIndex(model.rules, model.source.places().size());
    this.highestPriority =
        Arrays.stream(model.rules).mapToInt(rule -> rule.highestPriority).max().orElse(0);
  }

  /** The enabled picks, in a list that holds until the next search. */
  public List<EnabledPick> find() {
    search(0);
    return picks.enabled;
  }

  /** Searches among the immediate events alone. */
  public boolean isVanishing() {
    search(1);
    return priority > 0;
  }

  /** That of the events which the last search found, the object-autonomous ones included. */
  public int priority() {
    return priority;
  }

  private void search(int leastPriority) {
    picksAreCounted = false;
    int ofObjects = model.hasImmediateEvents ? highestObjectPriority() : 0;
    BitSet candidates = index.candidates(model.state);
    priority = Math.max(highestPriority, ofObjects);
    while (priority >= leastPriority) {
      picks.begin(priority);
      int next = ofObjects;
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        CompiledTransition rule = model.rules[i];
        if (rule.highestPriority < priority) {
          next = Math.max(next, rule.highestPriority);
        } else if (rule.transition.priority() <= priority && rule.hasEnoughTokens(model.state)) {
          take(rule, TakeSelection.NONE);
        }
      }
      if (priority == ofObjects || !picks.enabled.isEmpty()) {
        return;
      }
      priority = Math.max(next, picks.nextPriority());
    }
  }

  private int highestObjectPriority() {
    int highest = 0;
    for (TokensOfOneNet pile : model.state.piles()) {
      ObjectStep[] steps = pile.net.shape.autonomous();
      for (int step = 0; step < steps.length; step++) {
        if (steps[step].priority() > highest
            && pile.enabling(step) > 0
            && pile.net.rate(steps[step].index()).signum() != 0) {
          highest = steps[step].priority();
        }
      }
    }
    return highest;
  }

  /** Gives tokens to the remaining takes in every way. */
  private void take(CompiledTransition rule, TakeSelection taken) {
    if (taken.tokens.length == rule.takes.length) {
      bind(rule, taken);
      return;
    }
    List<TokensOfOneNet> piles = model.state.on(rule.takes[taken.tokens.length]);
    for (int i = 0; i < piles.size(); i++) {
      for (int j = 0; j < piles.get(i).distinct(); j++) {
        EqualTokens token = piles.get(i).token(j);
        TakeSelection more =
            rule.filters[taken.tokens.length].admits(token) ? taken.and(token) : null;
        if (more != null) {
          picks.countChoice();
          take(rule, more);
        }
      }
    }
  }

  private void bind(CompiledTransition rule, TakeSelection taken) {
    instances.clear();
    model.bindings[rule.index].addInstances(taken, instances);
    for (int i = 0; i < instances.size(); i++) {
      picks.find(instances.get(i), taken);
    }
  }

  /** The part of its event's rate that one of the current picks has. */
  public Rational rate(EnabledPick pick) {
    Rational ways = pick.ways();
    Rational sharers = sharers(pick.event);
    Rational rate = EnabledPick.times(pick.event.rate(), pick.factor);
    if (ways.equals(sharers)) {
      return rate;
    }
    return rate.multiply(sharers.equals(Rational.ONE) ? ways : ways.divide(sharers));
  }

  /** {@link #rate} as a double, without exact arithmetic where it is plainly not needed. */
  public double approximateRate(EnabledPick pick) {
    Rational ways = EnabledPick.times(pick.ways(), pick.factor);
    Rational sharers = sharers(pick.event);
    return ways.isInt() && sharers.isInt()
        ? pick.event.approximateRate() * ways.intValueExact() / sharers.intValueExact()
        : rate(pick).doubleValue();
  }

  /** Among how many picks the event's rate is divided. */
  private Rational sharers(SynchronisedSteps event) {
    if (!event.instance.rule.isPerEvent) {
      return Rational.ONE;
    }
    if (!picksAreCounted) {
      countPicks();
    }
    return event.enabledPicks;
  }

  private void countPicks() {
    for (EnabledPick pick : picks.enabled) {
      pick.event.enabledPicks = Rational.ZERO;
    }
    for (EnabledPick pick : picks.enabled) {
      if (pick.event.instance.rule.isPerEvent) {
        Rational soFar = pick.event.enabledPicks;
        pick.event.enabledPicks = soFar.signum() == 0 ? pick.ways() : soFar.add(pick.ways());
      }
    }
    picksAreCounted = true;
  }
}
