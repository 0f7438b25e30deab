package hornet.chain.solver;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.numeric.GivenValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.SolverResources;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * States questions about the runs of a chain. It is right for every finite chain: periodic or
 * stiff, with several recurrent classes, with rates and rewards of any size. The work is done when
 * a {@link StateQuantity} is asked for a value. No set of states that it is given may change later.
 *
 * <p>An instant is not negative, and whole in discrete time.
 */
public final class ChainSolver {
  private final Expectations expect;
  private final RequiredAccuracy accuracy;

  public ChainSolver(
      MarkovChain chain, TimeDomain time, RequiredAccuracy accuracy, SolverResources resources) {
    this(new Expectations(chain, time, resources), accuracy);
  }

  private ChainSolver(Expectations expect, RequiredAccuracy accuracy) {
    this.expect = expect;
    this.accuracy = accuracy;
  }

  public RequiredAccuracy accuracy() {
    return accuracy;
  }

  /** All the states. */
  public BitSet everywhere() {
    return StateSets.all(expect.chain());
  }

  /** For the same chain. */
  public ChainSolver with(RequiredAccuracy other) {
    return new ChainSolver(expect, other);
  }

  /** The probability of being in the goal within an interval, and in {@code stay} until then. */
  public StateQuantity until(BitSet stay, BitSet goal, TimeInterval when) {
    return until(stay, stay, goal, when);
  }

  /** The same, with other states to stay in before the interval than within it. */
  public StateQuantity until(BitSet before, BitSet stay, BitSet goal, TimeInterval when) {
    return probability(reaching(before, stay, goal, when), () -> missing(before, stay, goal, when));
  }

  /**
   * The probability of being in {@code holding} at every instant of an interval, but those that
   * come after a state of {@code releasing}.
   */
  public StateQuantity release(BitSet releasing, BitSet holding, TimeInterval when) {
    BitSet stay = expect.not(releasing);
    BitSet goal = expect.not(holding);
    return probability(missing(stay, stay, goal, when), () -> reaching(stay, stay, goal, when));
  }

  private PendingValues reaching(BitSet before, BitSet stay, BitSet goal, TimeInterval when) {
    return expect.after(before, when.from(), expect.until(stay, goal, when.length()));
  }

  private PendingValues missing(BitSet before, BitSet stay, BitSet goal, TimeInterval when) {
    BitSet lost = expect.not(StateSets.union(stay, goal));
    PendingValues late =
        expect.after(before, when.from(), expect.weakUntil(expect.not(goal), lost, when.length()));
    return when.from().signum() == 0 || expect.not(before).isEmpty()
        ? late
        : new SumOfValues(late, expect.leavingBefore(before, when.from()));
  }

  /** The probability that the next firing leads into some states. A deadlock leads to itself. */
  public StateQuantity next(BitSet states) {
    return probability(
        expect.next(indicator(states)), () -> expect.next(indicator(expect.not(states))));
  }

  /** The share of the time that is spent in some states in the long run. */
  public StateQuantity longRun(BitSet states) {
    return probability(
        expect.average(indicator(states).values()),
        () -> expect.average(indicator(expect.not(states)).values()));
  }

  /** The expected reward of the state at an instant. */
  public StateQuantity instantReward(RewardStructure rewards, Rational instant) {
    BitSet all = everywhere();
    return reward(rewards.inState(), values -> expect.after(all, instant, new GivenValues(values)));
  }

  /** What is expected to be earned up to a time. */
  public StateQuantity cumulativeReward(RewardStructure rewards, Rational end) {
    return reward(expect.earning(rewards), earning -> expect.cumulative(earning, end));
  }

  /** What is expected to be earned until the goal; infinite unless the goal is certain. */
  public StateQuantity reachReward(RewardStructure rewards, BitSet goal) {
    BitSet before = expect.not(goal);
    return reward(expect.earning(rewards), earning -> expect.total(before, earning))
        .infiniteWhere(expect.weakUntil(before, new BitSet(), Optional.empty())::support);
  }

  /** What is expected to be earned in all; infinite if a run may go on earning for ever. */
  public StateQuantity totalReward(RewardStructure rewards) {
    RationalVector earning = expect.earning(rewards);
    BitSet all = everywhere();
    return reward(earning, values -> expect.total(all, values))
        .infiniteWhere(
            wanted -> {
              if (!expect.average(part(earning, -1)).support(wanted).isEmpty()) {
                throw new LimitException(
                    "a total reward has no value here: a run may go on earning negative rewards for ever");
              }
              return expect.average(earning).support(wanted);
            });
  }

  /** What is earned per step, or per unit of time, in the long run. */
  public StateQuantity longRunReward(RewardStructure rewards) {
    return reward(expect.earning(rewards), expect::average);
  }

  private GivenValues indicator(BitSet states) {
    return GivenValues.indicator(expect.chain().size(), states);
  }

  private StateQuantity probability(PendingValues values, Supplier<PendingValues> complement) {
    return new StateQuantity(
        context(), new SignedValues(values), Optional.of(complement), wanted -> new BitSet());
  }

  /** For a quantity that is linear in some values of any sign. */
  private StateQuantity reward(
      RationalVector values, Function<RationalVector, PendingValues> linear) {
    SignedValues signed =
        values.distinct().stream().allMatch(value -> value.signum() >= 0)
            ? new SignedValues(linear.apply(values))
            : new SignedValues(
                linear.apply(values),
                linear.apply(part(values, 1)),
                Optional.of(linear.apply(part(values, -1))));
    return new StateQuantity(context(), signed, Optional.empty(), wanted -> new BitSet());
  }

  /** The magnitudes of the entries that have a sign. */
  private static RationalVector part(RationalVector values, int sign) {
    return RationalVector.tabulate(
        values.size(), values.map(value -> value.multiply(sign).max(Rational.ZERO)));
  }

  private StateQuantity.Context context() {
    return new StateQuantity.Context(expect.chain().start(), accuracy, expect.resources());
  }
}
