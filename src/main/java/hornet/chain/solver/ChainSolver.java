package hornet.chain.solver;

import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.FiringClock;
import hornet.chain.InitialDistribution;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.TimeDomain;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.linear.AbsorptionProblem;
import hornet.chain.numeric.PendingValue;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.stepwise.TransientProblem;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Answers questions about the runs of a chain from its initial state. It is right for every finite
 * chain: periodic or stiff, with several recurrent classes, with rates and rewards of any size.
 * Each answer meets the {@link RequiredAccuracy}, or there is a {@link LimitException} instead.
 *
 * <p>A horizon is not negative, and whole in discrete time.
 */
public final class ChainSolver {
  private final MarkovChain chain;
  private final TimeDomain time;
  private final AccuracyCheck evaluation;

  public ChainSolver(
      MarkovChain chain, TimeDomain time, RequiredAccuracy accuracy, ProgressListener progress) {
    if (!chain.start().equals(InitialDistribution.at(0))) {
      throw new LimitException("a start that is a distribution cannot be solved yet");
    }
    this.chain = chain;
    this.time = time;
    this.evaluation = new AccuracyCheck(accuracy, progress);
  }

  /** For the same chain. */
  public ChainSolver with(RequiredAccuracy accuracy) {
    return new ChainSolver(chain, time, accuracy, evaluation.progress());
  }

  /** The probability of reaching the goal, by the horizon if any, through {@code stay} states. */
  public ProvenValue until(BitSet stay, BitSet goal, Optional<Rational> horizon) {
    StronglyConnectedComponents undecided =
        new StronglyConnectedComponents(chain, without(stay, goal));
    PendingValue quantity =
        horizon.isEmpty() || goal.get(0)
            ? AbsorptionProblem.reaching(undecided, goal)
            : new TransientProblem(
                undecided, time, state -> rateInto(goal, state), true, horizon.get());
    return evaluation.of(quantity).asProbability();
  }

  /** The probability of staying in some states, up to the horizon if any. */
  public ProvenValue always(BitSet safe, Optional<Rational> horizon) {
    StronglyConnectedComponents region = new StronglyConnectedComponents(chain, safe);
    if (horizon.isEmpty()) {
      return evaluation.of(AbsorptionProblem.staying(region)).asProbability();
    }
    PendingValue surviving =
        new TransientProblem(region, time, state -> Rational.ONE, false, horizon.get());
    if (!region.hasClosed()) {
      return evaluation.of(surviving).asProbability();
    }
    // Only the chance of failing shows early that the survivors have come to rest.
    BitSet unsafe = without(everywhere(), safe);
    PendingValue failing =
        new TransientProblem(region, time, state -> rateInto(unsafe, state), true, horizon.get());
    return evaluation.ofComplement(surviving, failing).asProbability();
  }

  /** The share of the time that is spent in some states in the long run. */
  public ProvenValue longRun(BitSet states) {
    IntFunction<Rational> inside = state -> states.get(state) ? clock(state) : Rational.ZERO;
    return evaluation.of(AbsorptionProblem.average(whole(), inside, this::clock)).asProbability();
  }

  /** The expected reward of the state at an instant. */
  public ProvenValue instantReward(RewardStructure rewards, Rational instant) {
    StronglyConnectedComponents whole = whole();
    return evaluation.of(
        rewards.inState(), values -> new TransientProblem(whole, time, values, false, instant));
  }

  /** What is expected to be earned up to a time. */
  public ProvenValue cumulativeReward(RewardStructure rewards, Rational end) {
    StronglyConnectedComponents whole = whole();
    return evaluation.of(
        earning(rewards), values -> new TransientProblem(whole, time, values, true, end));
  }

  /** What is expected to be earned until the goal; infinite unless the goal is certain. */
  public ProvenValue reachReward(RewardStructure rewards, BitSet goal) {
    StronglyConnectedComponents before =
        new StronglyConnectedComponents(chain, without(everywhere(), goal));
    return before.hasClosed()
        ? ProvenValue.INFINITE
        : evaluation.of(earning(rewards), values -> AbsorptionProblem.total(before, values));
  }

  /** What is earned per step, or per unit of time, in the long run. */
  public ProvenValue longRunReward(RewardStructure rewards) {
    StronglyConnectedComponents whole = whole();
    return evaluation.of(
        earning(rewards), values -> AbsorptionProblem.average(whole, values, this::clock));
  }

  /** All the states. */
  public BitSet everywhere() {
    BitSet all = new BitSet();
    all.set(0, chain.size());
    return all;
  }

  /** The states of the first set that are not in the second. */
  public static BitSet without(BitSet states, BitSet others) {
    BitSet rest = (BitSet) states.clone();
    rest.andNot(others);
    return rest;
  }

  private StronglyConnectedComponents whole() {
    return new StronglyConnectedComponents(chain, everywhere());
  }

  private Rational clock(int state) {
    return FiringClock.rate(chain, time, state);
  }

  private RationalVector earning(RewardStructure rewards) {
    return RationalVector.tabulate(
        chain.size(),
        state ->
            rewards.inState().get(state).multiply(clock(state)).add(rewards.byFiring().get(state)));
  }

  private Rational rateInto(BitSet goal, int state) {
    Rational sum = Rational.ZERO;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      sum = goal.get(chain.target(edge)) ? sum.add(chain.rate(edge)) : sum;
    }
    return sum;
  }
}
