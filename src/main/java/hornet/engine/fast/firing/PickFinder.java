package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.engine.rule.Combinatorics;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.PooledMark;
import hornet.model.Model;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the enabled picks of a transition's instance, for its events of one priority. */
public final class PickFinder {
  /** Says what an input picks from, given its pile. */
  @FunctionalInterface
  public interface Candidates {
    Candidates THE_PILE = (instance, input, pile) -> pile;

    TokensOfOneNet of(TransitionInstance instance, int input, TokensOfOneNet pile);
  }

  /** What was found since the last {@link #begin}. */
  final List<EnabledPick> enabled = new ArrayList<>();

  private final Model model;
  private final MutableState state;
  private final Candidates candidates;
  private final TokensOfOneNet[] piles;
  private TakeSelection taken = TakeSelection.NONE;
  private int priority;
  private int nextPriority;
  private long tried;

  /** The pool of the current pick, before any move. */
  private int[] wholePool = {};

  PickFinder(CompiledModel model, Candidates candidates) {
    this.model = model.source;
    this.state = model.state;
    this.candidates = candidates;
    this.piles =
        new TokensOfOneNet
            [this.model.transitions().stream().mapToInt(t -> t.inputs().size()).max().orElse(0)];
  }

  void begin(int wantedPriority) {
    enabled.clear();
    priority = wantedPriority;
    nextPriority = 0;
    tried = 0;
  }

  /** The highest priority, below the wanted one, of the events that were passed over. */
  int nextPriority() {
    return nextPriority;
  }

  /** Counts one more choice in this state, of which there must not be too many. */
  void countChoice() {
    Combinatorics.requireListable(++tried);
  }

  void find(TransitionInstance instance, TakeSelection selection) {
    taken = selection;
    ArcAddend[] inputs = instance.inputs();
    for (int i = 0; i < inputs.length; i++) {
      TokensOfOneNet pile = state.find(inputs[i].place, inputs[i].net);
      if (pile == null || taken.left(pile) < inputs[i].times) {
        return;
      }
      piles[i] = pile;
    }
    for (int i = 0; i < inputs.length; i++) {
      piles[i] = candidates.of(instance, i, taken.rest(piles[i]));
    }
    pickInputs(instance.noMoves(), 0, null);
  }

  /** Extends a pick for the inputs before this one in every way. */
  private void pickInputs(SynchronisedSteps root, int input, @Nullable TokenSelection pick) {
    TransitionInstance instance = root.instance;
    if (input < instance.inputs().length) {
      pickTokens(root, input, pick, 0, instance.inputs()[input].times, piles[input].size());
    } else {
      countChoice();
      wholePool = instance.pooling().pool(pick, instance.frame);
      meetDemands(root, 0, pick, wholePool);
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
    long spare = piles[input].size() - root.instance.inputs()[input].times;
    long later = available;
    for (int i = first; later >= wanted; i++) {
      EqualTokens token = piles[input].token(i);
      later -= token.count;
      int least = (int) Math.max(0, token.count - spare);
      for (int times = Math.min(wanted, token.count);
          times >= Math.max(1, wanted - later);
          times--) {
        TokenSelection longer = new TokenSelection(pick, input, token, times, least);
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
    } else if (moves.priority == priority) {
      complete(moves, pick, pool);
    } else if (moves.priority < priority) {
      nextPriority = Math.max(nextPriority, moves.priority);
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
      if (!pre.areHeldBy(pool)) {
        continue;
      }
      long least =
          wanted == 1 ? 1 : Math.max(1, wanted - mostMoves(offers, offer + 1, pool, wanted));
      for (long times = least, most = wanted == 1 ? 1 : pre.timesHeldBy(pool, wanted);
          times <= most;
          times++) {
        countChoice();
        int[] rest = pool.clone();
        pre.addTo(rest, (int) -times);
        SynchronisedSteps longer = moves.with(demand, offer, (int) times);
        if (times == wanted) {
          meetDemands(longer, demand + 1, pick, rest);
        } else {
          chooseMoves(longer, demand, pick, rest, offer + 1, wanted - (int) times);
        }
      }
    }
  }

  /** The offers from the first on can make no more moves than this. */
  private static long mostMoves(ObjectStep[] offers, int first, int[] pool, int wanted) {
    long most = 0;
    for (int offer = first; offer < offers.length && most < wanted; offer++) {
      most += offers[offer].pre().timesHeldBy(pool, wanted);
    }
    return most;
  }

  private void complete(
      SynchronisedSteps event, @Nullable TokenSelection pick, int[] poolLessPresets) {
    Rational servers = event.busyServers(wholePool);
    if (servers.signum() == 0) {
      return;
    }
    CompiledTransition rule = event.instance.rule;
    Rational rate = event.instance.rate();
    if (rate.signum() == 0 || event.hasZero) {
      return;
    }
    int[] pool = event.putPostsets(poolLessPresets);
    PooledMark stranded = event.produced(pool).destinations.firstStranded(pool);
    if (stranded != null) {
      rule.noteStranded(stranded);
    } else if (rate.signum() < 0 || event.hasNegative) {
      throw FiringException.negativeRate(model, event.toEvent(), rate);
    } else {
      rule.noteEnabled();
      Rational factor = EnabledPick.times(servers, taken.ways);
      enabled.add(
          new EnabledPick(
              event,
              taken,
              pick,
              pool,
              rule.rateReadsState ? EnabledPick.times(factor, rate) : factor));
    }
  }
}
