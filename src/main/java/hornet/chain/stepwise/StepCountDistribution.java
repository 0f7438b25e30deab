package hornet.chain.stepwise;

import hornet.chain.TimeDomain;
import hornet.chain.numeric.WideFloat;

/** The distribution of the number N of steps up to the horizon, walked through from n = 0 on. */
abstract class StepCountDistribution {
  /**
   * From this mean on, the chance that a Poisson count stops within any budget is far below a
   * rounding of the least probability that so few steps can have.
   */
  private static final WideFloat BEYOND_REACH = WideFloat.of(0x1p50);

  /**
   * What lies beyond n. Each part has a lower and an upper bound.
   *
   * @param leastChance of {@code N > n}
   * @param leastExcess the expected number of steps after the first n + 1
   */
  record Tail(
      WideFloat leastChance, WideFloat mostChance, WideFloat leastExcess, WideFloat mostExcess) {}

  static StepCountDistribution of(TransientQuestion question) {
    WideFloat mean = question.meanSteps();
    return question.matrix().time() == TimeDomain.DISCRETE || mean.compareTo(BEYOND_REACH) > 0
        ? new Fixed(mean)
        : new Poisson(mean);
  }

  /** The chance of {@code N = n}. It is to be asked once for each n, in order. */
  abstract WideFloat chance(long n);

  /** For the n that was asked last. */
  abstract Tail tail(long n);

  /** Bounds the relative error of all that it has given, and the effect of that of the mean. */
  abstract double error(long n);

  private static final class Fixed extends StepCountDistribution {
    private final WideFloat count;

    Fixed(WideFloat count) {
      this.count = count;
    }

    @Override
    WideFloat chance(long n) {
      return count.equals(WideFloat.of((double) n)) ? WideFloat.ONE : WideFloat.ZERO;
    }

    @Override
    Tail tail(long n) {
      WideFloat excess = count.subtract(WideFloat.of(n + 1.0));
      return excess.signum() < 0
          ? new Tail(WideFloat.ZERO, WideFloat.ZERO, WideFloat.ZERO, WideFloat.ZERO)
          : new Tail(WideFloat.ONE, WideFloat.ONE, excess, excess);
    }

    @Override
    double error(long n) {
      return 8 * WideFloat.ROUNDING;
    }
  }

  /** Wide numbers do not underflow, so the weights can simply start from e^-mean. */
  private static final class Poisson extends StepCountDistribution {
    private final WideFloat mean;
    private WideFloat chance;
    private WideFloat atMost = WideFloat.ZERO;

    Poisson(WideFloat mean) {
      this.mean = mean;
      this.chance = WideFloat.ONE.divide(mean.exp());
    }

    @Override
    WideFloat chance(long n) {
      chance = n == 0 ? chance : chance.multiply(mean).divide(WideFloat.of((double) n));
      atMost = atMost.add(chance);
      return chance;
    }

    /**
     * The excess is {@code (mean - n - 1) * P(N > n) + mean * P(N = n)}. Up to the mean the chance
     * is at least a half, so nothing cancels. Past it, the weights fall at least geometrically.
     */
    @Override
    Tail tail(long n) {
      WideFloat ahead = mean.subtract(WideFloat.of(n + 1.0));
      WideFloat flow = mean.multiply(chance);
      if (ahead.signum() < 0) {
        return new Tail(WideFloat.ZERO, flow.divide(ahead.negate()), WideFloat.ZERO, flow);
      }
      WideFloat more = WideFloat.ONE.subtract(atMost);
      WideFloat excess = ahead.multiply(more).add(flow);
      return new Tail(more, more, excess, excess);
    }

    @Override
    double error(long n) {
      return (512 * (1 + mean.doubleValue()) + 16.0 * n) * WideFloat.ROUNDING;
    }
  }
}
