package hornet.engine.fast;

import hornet.base.Rational;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.Mark;
import hornet.model.Model;
import hornet.model.RateSharing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the enabled picks of the system transitions' events in the current state. */
final class Matcher {
  /** Says what an input picks from, given its pile. */
  @FunctionalInterface
  interface Candidates {
    Candidates THE_PILE = (instance, input, pile) -> pile;

    Pile of(Instance instance, int input, Pile pile);
  }

  private final Model model;
  private final Configuration state;
  private final Rule[] rules;
  private final Candidates candidates;
  private final List<Instance> instances = new ArrayList<>();
  private final List<Match> matches = new ArrayList<>();
  private final Pile[] piles;
  private boolean picksAreCounted;

  Matcher(CompiledModel model, Candidates candidates) {
    this.model = model.source;
    this.state = model.state;
    this.rules = model.rules.toArray(Rule[]::new);
    this.candidates = candidates;
    this.piles =
        new Pile[model.rules.stream().mapToInt(r -> r.transition.inputs().size()).max().orElse(0)];
  }

  /** The matches, in a list that holds until the next call. */
  List<Match> match() {
    matches.clear();
    picksAreCounted = false;
    instances.clear();
    for (Rule rule : rules) {
      rule.addInstances(state, instances);
    }
    for (int i = 0; i < instances.size(); i++) {
      match(instances.get(i));
    }
    return matches;
  }

  /** The part of its event's rate that one of the current matches has. */
  Rational rate(Match match) {
    Rational ways = match.ways();
    Rational sharers = sharers(match.event);
    if (ways.equals(sharers)) {
      return match.event.rate();
    }
    return match.event.rate().multiply(sharers.equals(Rational.ONE) ? ways : ways.divide(sharers));
  }

  /** {@link #rate} as a double, without exact arithmetic where it is plainly not needed. */
  double approximateRate(Match match) {
    Rational ways = match.ways();
    Rational sharers = sharers(match.event);
    return ways.isInt() && sharers.isInt()
        ? match.event.approximateRate() * ways.intValueExact() / sharers.intValueExact()
        : rate(match).doubleValue();
  }

  /** Among how many picks the event's rate is divided. */
  private Rational sharers(Moves event) {
    if (model.rateSharing() == RateSharing.PER_TOKEN) {
      return Rational.ONE;
    }
    if (!picksAreCounted) {
      countPicks();
    }
    return event.enabledPicks;
  }

  private void countPicks() {
    for (Match match : matches) {
      match.event.enabledPicks = Rational.ZERO;
    }
    for (Match match : matches) {
      Rational soFar = match.event.enabledPicks;
      match.event.enabledPicks = soFar.signum() == 0 ? match.ways() : soFar.add(match.ways());
    }
    picksAreCounted = true;
  }

  private void match(Instance instance) {
    Addend[] inputs = instance.inputs;
    for (int i = 0; i < inputs.length; i++) {
      Pile pile = state.find(inputs[i].place(), inputs[i].net());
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
  private void pickInputs(Moves root, int input, @Nullable Pick pick) {
    Instance instance = root.instance;
    if (input < instance.inputs.length) {
      pickTokens(root, input, pick, 0, instance.inputs[input].times(), piles[input].size());
    } else {
      meetDemands(root, 0, pick, instance.pooling().pool(pick));
    }
  }

  /** Takes the wanted number from the tokens that are available from the first one on. */
  private void pickTokens(
      Moves root, int input, @Nullable Pick pick, int first, int wanted, long available) {
    long later = available;
    for (int i = first; later >= wanted; i++) {
      Token token = piles[input].token(i);
      later -= token.count;
      long least = Math.max(1, wanted - later);
      for (int times = Math.min(wanted, token.count); times >= least; times--) {
        Pick longer = new Pick(pick, input, token, times);
        if (times == wanted) {
          pickInputs(root, input + 1, longer);
        } else {
          pickTokens(root, input, longer, i + 1, wanted - times, later);
        }
      }
    }
  }

  /** Extends moves that meet the demands before this one in every way that the pool allows. */
  private void meetDemands(Moves moves, int demand, @Nullable Pick pick, int[] pool) {
    Demand[] demands = moves.instance.demands();
    if (demand < demands.length) {
      chooseMoves(moves, demand, pick, pool, 0, demands[demand].times());
    } else {
      complete(moves, pick, pool);
    }
  }

  private void chooseMoves(
      Moves moves, int demand, @Nullable Pick pick, int[] pool, int first, int wanted) {
    Step[] offers = moves.instance.pooling().offers(demand);
    for (int offer = first; offer < offers.length; offer++) {
      Arcs pre = offers[offer].pre();
      Moves longer = moves;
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

  private void complete(Moves event, @Nullable Pick pick, int[] poolLessPresets) {
    Instance instance = event.instance;
    int sign = instance.rate().signum();
    if (sign == 0 || event.hasZero) {
      return;
    }
    int[] pool = event.putPostsets(poolLessPresets);
    Mark homeless = instance.homes().homeless(pool);
    if (homeless != null) {
      instance.rule.noteStranded(homeless);
    } else if (sign < 0 || event.hasNegative) {
      throw FiringException.negativeRate(model, event.toEvent(), instance.rate());
    } else {
      instance.rule.noteEnabled();
      matches.add(new Match(event, pick, pool));
    }
  }
}
