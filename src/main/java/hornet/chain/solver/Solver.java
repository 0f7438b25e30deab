package hornet.chain.solver;

import hornet.base.LimitException;
import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.Chain;
import hornet.chain.Clock;
import hornet.chain.RationalVector;
import hornet.chain.Rewards;
import hornet.chain.Time;
import hornet.chain.graph.Components;
import hornet.chain.linear.Absorption;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Quantity;
import hornet.chain.stepwise.Transient;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Answers questions about the runs of a chain from its initial state. It is right for every finite
 * chain: periodic or stiff, with several recurrent classes, with rates and rewards of any size.
 * Each answer meets the {@link Accuracy}, or there is a {@link LimitException} instead.
 *
 * <p>A horizon is not negative, and whole in discrete time.
 */
public final class Solver {
  private final Chain chain;
  private final Time time;
  private final Evaluation evaluation;

  public Solver(Chain chain, Time time, Accuracy accuracy, Progress progress) {
    this.chain = chain;
    this.time = time;
    this.evaluation = new Evaluation(accuracy, progress);
  }

  /** For the same chain. */
  public Solver with(Accuracy accuracy) {
    return new Solver(chain, time, accuracy, evaluation.progress());
  }

  /** The probability of reaching the goal, by the horizon if any, through {@code stay} states. */
  public Estimate until(BitSet stay, BitSet goal, Optional<Rational> horizon) {
    Components undecided = new Components(chain, without(stay, goal));
    Quantity quantity =
        horizon.isEmpty() || goal.get(0)
            ? Absorption.reaching(undecided, goal)
            : new Transient(undecided, time, state -> rateInto(goal, state), true, horizon.get());
    return evaluation.of(quantity).asProbability();
  }

  /** The probability of staying in some states, up to the horizon if any. */
  public Estimate always(BitSet safe, Optional<Rational> horizon) {
    Components region = new Components(chain, safe);
    if (horizon.isEmpty()) {
      return evaluation.of(Absorption.staying(region)).asProbability();
    }
    Quantity surviving = new Transient(region, time, state -> Rational.ONE, false, horizon.get());
    if (!region.hasClosed()) {
      return evaluation.of(surviving).asProbability();
    }
    // Only the chance of failing shows early that the survivors have come to rest.
    BitSet unsafe = without(everywhere(), safe);
    Quantity failing =
        new Transient(region, time, state -> rateInto(unsafe, state), true, horizon.get());
    return evaluation.ofComplement(surviving, failing).asProbability();
  }

  /** The share of the time that is spent in some states in the long run. */
  public Estimate longRun(BitSet states) {
    IntFunction<Rational> inside = state -> states.get(state) ? clock(state) : Rational.ZERO;
    return evaluation.of(Absorption.average(whole(), inside, this::clock)).asProbability();
  }

  /** The expected reward of the state at an instant. */
  public Estimate instantReward(Rewards rewards, Rational instant) {
    Components whole = whole();
    return evaluation.of(
        rewards.inState(), values -> new Transient(whole, time, values, false, instant));
  }

  /** What is expected to be earned up to a time. */
  public Estimate cumulativeReward(Rewards rewards, Rational end) {
    Components whole = whole();
    return evaluation.of(earning(rewards), values -> new Transient(whole, time, values, true, end));
  }

  /** What is expected to be earned until the goal; infinite unless the goal is certain. */
  public Estimate reachReward(Rewards rewards, BitSet goal) {
    Components before = new Components(chain, without(everywhere(), goal));
    return before.hasClosed()
        ? Estimate.INFINITE
        : evaluation.of(earning(rewards), values -> Absorption.total(before, values));
  }

  /** What is earned per step, or per unit of time, in the long run. */
  public Estimate longRunReward(Rewards rewards) {
    Components whole = whole();
    return evaluation.of(
        earning(rewards), values -> Absorption.average(whole, values, this::clock));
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

  private Components whole() {
    return new Components(chain, everywhere());
  }

  private Rational clock(int state) {
    return Clock.rate(chain, time, state);
  }

  private RationalVector earning(Rewards rewards) {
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
