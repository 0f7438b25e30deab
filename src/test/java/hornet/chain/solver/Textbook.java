package hornet.chain.solver;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Answers for tiny chains from full matrices of fractions. It shares nothing with the solvers. */
final class Textbook {
  private final int size;
  private final RewardStructure rewards;
  private final MarkovChain chain;
  private final TimeDomain time;

  /** The jump chain, or in continuous time the chain uniformised at the pace. */
  private final Rational[][] step;

  private final Rational pace;

  Textbook(MarkovChain chain, TimeDomain time, RewardStructure rewards) {
    this.size = chain.size();
    this.chain = chain;
    this.time = time;
    this.rewards = rewards;
    this.pace =
        IntStream.range(0, size).mapToObj(chain::exitRate).reduce(Rational.ONE, Rational::max);
    this.step = new Rational[size][];
    for (int state = 0; state < size; state++) {
      step[state] = vector(i -> Rational.ZERO);
      step[state][state] = Rational.ONE.subtract(chain.exitRate(state).divide(paceOf(state)));
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        int target = chain.target(edge);
        step[state][target] = step[state][target].add(chain.rate(edge).divide(paceOf(state)));
      }
    }
  }

  private Rational paceOf(int state) {
    return time == TimeDomain.CONTINUOUS || chain.hasEmptyRow(state) ? pace : chain.exitRate(state);
  }

  private Rational perStep(int state) {
    Rational inState = rewards.inState().get(state);
    return rewards
        .byFiring()
        .get(state)
        .divide(paceOf(state))
        .add(time == TimeDomain.DISCRETE ? inState : inState.divide(pace));
  }

  Rational until(BitSet stay, BitSet goal) {
    BitSet open = (BitSet) goal.clone();
    for (int round = 0; round < size; round++) {
      stay.stream()
          .filter(i -> open.stream().anyMatch(j -> step[i][j].signum() > 0))
          .forEach(open::set);
    }
    open.andNot(goal);
    return solve(open, i -> goal.get(i) ? Rational.ONE : Rational.ZERO, Rational.ONE)[0];
  }

  /** The goal must be certain. */
  Rational reachReward(BitSet goal) {
    BitSet before = new BitSet();
    before.set(0, !goal.get(0));
    for (int round = 0; round < size; round++) {
      IntStream.range(0, size)
          .filter(j -> !goal.get(j) && before.stream().anyMatch(i -> step[i][j].signum() > 0))
          .forEach(before::set);
    }
    return solve(before, i -> before.get(i) ? perStep(i) : Rational.ZERO, Rational.ONE)[0];
  }

  /** The discounted average, which tends to the long-run one as the loss per step vanishes. */
  double longRunReward() {
    Rational loss = Rational.parse("1e-90");
    BitSet all = new BitSet();
    all.set(0, size);
    Rational perStep = solve(all, this::perStep, Rational.ONE.subtract(loss))[0].multiply(loss);
    return (time == TimeDomain.DISCRETE ? perStep : perStep.multiply(pace)).doubleValue();
  }

  /** For 0 steps, 1 step and so on: the chance of the goal by then. */
  Rational[] untilBySteps(BitSet stay, BitSet goal, int steps) {
    BitSet open = StateSets.without(stay, goal);
    IntFunction<Rational> decided = i -> goal.get(i) ? Rational.ONE : Rational.ZERO;
    return iterate(vector(decided), steps, open, decided);
  }

  Rational[] instantBySteps(int steps) {
    return iterate(vector(rewards.inState()::get), steps, null, i -> Rational.ZERO);
  }

  Rational[] cumulativeBySteps(int steps) {
    return iterate(vector(i -> Rational.ZERO), steps, null, this::perStep);
  }

  /** The mean of a sequence over the number of uniformised steps up to a time. */
  double atTime(Rational[] bySteps, Rational instant) {
    double mean = pace.multiply(instant).doubleValue();
    double weight = Math.exp(-mean);
    double sum = 0;
    for (int n = 0; n < bySteps.length; n++) {
      sum += weight * bySteps[n].doubleValue();
      weight *= mean / (n + 1);
    }
    return sum;
  }

  private Rational[] iterate(
      Rational[] start, int steps, BitSet moving, IntFunction<Rational> added) {
    Rational[] initial = new Rational[steps + 1];
    Rational[] x = start;
    for (int n = 0; n <= steps; n++) {
      initial[n] = x[0];
      Rational[] before = x;
      x =
          vector(
              i ->
                  moving == null || moving.get(i)
                      ? added.apply(i).add(mean(i, before))
                      : added.apply(i));
    }
    return initial;
  }

  private Rational mean(int state, Rational[] x) {
    return IntStream.range(0, size)
        .mapToObj(j -> step[state][j].multiply(x[j]))
        .reduce(Rational.ZERO, Rational::add);
  }

  /** Gauss and Jordan on x = constant + discount * step * x, where only open states step. */
  private Rational[] solve(BitSet open, IntFunction<Rational> constant, Rational discount) {
    Rational[][] rows = new Rational[size][size + 1];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Rational onward = open.get(i) ? discount.multiply(step[i][j]) : Rational.ZERO;
        rows[i][j] = (i == j ? Rational.ONE : Rational.ZERO).subtract(onward);
      }
      rows[i][size] = constant.apply(i);
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int i = 0; i < size; i++) {
        Rational factor = i == pivot ? Rational.ZERO : rows[i][pivot].divide(rows[pivot][pivot]);
        for (int j = 0; j <= size; j++) {
          rows[i][j] = rows[i][j].subtract(factor.multiply(rows[pivot][j]));
        }
      }
    }
    return vector(i -> rows[i][size].divide(rows[i][i]));
  }

  private Rational[] vector(IntFunction<Rational> entry) {
    Rational[] vector = new Rational[size];
    Arrays.setAll(vector, entry);
    return vector;
  }
}
