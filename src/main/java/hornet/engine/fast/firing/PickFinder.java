package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.PooledMark;
import hornet.model.Model;
import hornet.model.RateSharing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the enabled picks of the system transitions' events in the current state. */
public final class PickFinder {
  /** Says what an input picks from, given its pile. */
  @FunctionalInterface
  public interface Candidates {
    Candidates THE_PILE = (instance, input, pile) -> pile;

    TokensOfOneNet of(TransitionInstance instance, int input, TokensOfOneNet pile);
  }

  private final Model model;
  private final MutableState state;
  private final CompiledTransition[] rules;
  private final Candidates candidates;
  private final List<TransitionInstance> instances = new ArrayList<>();
  private final List<EnabledPick> matches = new ArrayList<>();
  private final TokensOfOneNet[] piles;
  private boolean picksAreCounted;

  public PickFinder(CompiledModel model, Candidates candidates) {
    this.model = model.source;
    this.state = model.state;
    this.rules = model.rules.toArray(CompiledTransition[]::new);
    this.candidates = candidates;
    this.piles =
        new TokensOfOneNet
            [model.rules.stream().mapToInt(r -> r.transition.inputs().size()).max().orElse(0)];
  }

  /** The matches, in a list that holds until the next call. */
  public List<EnabledPick> match() {
    matches.clear();
    picksAreCounted = false;
    instances.clear();
    for (CompiledTransition rule : rules) {
      rule.addInstances(state, instances);
    }
    for (int i = 0; i < instances.size(); i++) {
      match(instances.get(i));
    }
    return matches;
  }

  /** The part of its event's rate that one of the current matches has. */
  public Rational rate(EnabledPick match) {
    Rational ways = match.ways();
    Rational sharers = sharers(match.event);
    if (ways.equals(sharers)) {
      return match.event.rate();
    }
    return match.event.rate().multiply(sharers.equals(Rational.ONE) ? ways : ways.divide(sharers));
  }

  /** {@link #rate} as a double, without exact arithmetic where it is plainly not needed. */
  public double approximateRate(EnabledPick match) {
    Rational ways = match.ways();
    Rational sharers = sharers(match.event);
    return ways.isInt() && sharers.isInt()
        ? match.event.approximateRate() * ways.intValueExact() / sharers.intValueExact()
        : rate(match).doubleValue();
  }

  /** Among how many picks the event's rate is divided. */
  private Rational sharers(SynchronisedSteps event) {
    if (model.rateSharing() == RateSharing.PER_TOKEN) {
      return Rational.ONE;
    }
    if (!picksAreCounted) {
      countPicks();
    }
    return event.enabledPicks;
  }

  private void countPicks() {
    for (EnabledPick match : matches) {
      match.event.enabledPicks = Rational.ZERO;
    }
    for (EnabledPick match : matches) {
      Rational soFar = match.event.enabledPicks;
      match.event.enabledPicks = soFar.signum() == 0 ? match.ways() : soFar.add(match.ways());
    }
    picksAreCounted = true;
  }

  private void match(TransitionInstance instance) {
    ArcAddend[] inputs = instance.inputs;
    for (int i = 0; i < inputs.length; i++) {
      TokensOfOneNet pile = state.find(inputs[i].place(), inputs[i].net());
      if (pile == null || pile.size() < inputs[i].times()) {
        return;
      }
      piles[i] = pile;
    }
    for (int i = 0; i < inputs.length; i++) {
      piles[i] = candidates.of(instance, i, piles[i]);
    }
    pickInputs(instance.noMoves(), 0, null);
  }

  /** Extends a pick for the inputs before this one in every way. */
  private void pickInputs(SynchronisedSteps root, int input, @Nullable TokenSelection pick) {
    TransitionInstance instance = root.instance;
    if (input < instance.inputs.length) {
      pickTokens(root, input, pick, 0, instance.inputs[input].times(), piles[input].size());
    } else {
      meetDemands(root, 0, pick, instance.pooling().pool(pick));
    }
  }

  /** Takes the wanted number from the tokens that are available from the first one on. */
  private void pickTokens(
      SynchronisedSteps root,
      int input,
      @Nullable TokenSelection pick,
      int first,
      int wanted,
      long available) {
    long later = available;
    for (int i = first; later >= wanted; i++) {
      EqualTokens token = piles[input].token(i);
      later -= token.count;
      long least = Math.max(1, wanted - later);
      for (int times = Math.min(wanted, token.count); times >= least; times--) {
        TokenSelection longer = new TokenSelection(pick, input, token, times);
        if (times == wanted) {
          pickInputs(root, input + 1, longer);
        } else {
          pickTokens(root, input, longer, i + 1, wanted - times, later);
        }
      }
    }
  }

  /** Extends moves that meet the demands before this one in every way that the pool allows. */
  private void meetDemands(
      SynchronisedSteps moves, int demand, @Nullable TokenSelection pick, int[] pool) {
    ChannelDemand[] demands = moves.instance.demands();
    if (demand < demands.length) {
      chooseMoves(moves, demand, pick, pool, 0, demands[demand].times());
    } else {
      complete(moves, pick, pool);
    }
  }

  private void chooseMoves(
      SynchronisedSteps moves,
      int demand,
      @Nullable TokenSelection pick,
      int[] pool,
      int first,
      int wanted) {
    ObjectStep[] offers = moves.instance.pooling().offers(demand);
    for (int offer = first; offer < offers.length; offer++) {
      PlaceWeights pre = offers[offer].pre();
      SynchronisedSteps longer = moves;
      int[] rest = pool;
      for (int times = 1; times <= wanted && pre.areHeldBy(rest); times++) {
        rest = times == 1 ? pool.clone() : rest;
        pre.takeFrom(rest);
        longer = longer.with(demand, offer);
        if (times == wanted) {
          meetDemands(longer, demand + 1, pick, rest);
        } else {
          chooseMoves(longer, demand, pick, rest, offer + 1, wanted - times);
        }
      }
    }
  }

  private void complete(
      SynchronisedSteps event, @Nullable TokenSelection pick, int[] poolLessPresets) {
    TransitionInstance instance = event.instance;
    int sign = instance.rate().signum();
    if (sign == 0 || event.hasZero) {
      return;
    }
    int[] pool = event.putPostsets(poolLessPresets);
    PooledMark homeless = instance.homes().homeless(pool);
    if (homeless != null) {
      instance.rule.noteStranded(homeless);
    } else if (sign < 0 || event.hasNegative) {
      throw FiringException.negativeRate(model, event.toEvent(), instance.rate());
    } else {
      instance.rule.noteEnabled();
      matches.add(new EnabledPick(event, pick, pool));
    }
  }
}
