package hornet.chain.stepwise;

import hornet.chain.Time;
import hornet.chain.numeric.Wide;

/** The distribution of the number N of steps up to the horizon, walked through from n = 0 on. */
abstract class StepCount {
  /**
   * From this mean on, the chance that a Poisson count stops within any budget is far below a
   * rounding of the least probability that so few steps can have.
   */
  private static final Wide BEYOND_REACH = Wide.of(0x1p50);

  /**
   * What lies beyond n. Each part has a lower and an upper bound.
   *
   * @param leastChance of {@code N > n}
   * @param leastExcess the expected number of steps after the first n + 1
   */
  record Tail(Wide leastChance, Wide mostChance, Wide leastExcess, Wide mostExcess) {}

  static StepCount of(StepMatrix matrix) {
    Wide mean = matrix.meanSteps();
    return matrix.time() == Time.DISCRETE || mean.compareTo(BEYOND_REACH) > 0
        ? new Fixed(mean)
        : new Poisson(mean);
  }

  /** The chance of {@code N = n}. It is to be asked once for each n, in order. */
  abstract Wide chance(long n);

  /** For the n that was asked last. */
  abstract Tail tail(long n);

  /** Bounds the relative error of all that it has given, and the effect of that of the mean. */
  abstract double error(long n);

  private static final class Fixed extends StepCount {
    private final Wide count;

    Fixed(Wide count) {
      this.count = count;
    }

    @Override
    Wide chance(long n) {
      return count.equals(Wide.of((double) n)) ? Wide.ONE : Wide.ZERO;
    }

    @Override
    Tail tail(long n) {
      Wide excess = count.subtract(Wide.of(n + 1.0));
      return excess.signum() < 0
          ? new Tail(Wide.ZERO, Wide.ZERO, Wide.ZERO, Wide.ZERO)
          : new Tail(Wide.ONE, Wide.ONE, excess, excess);
    }

    @Override
    double error(long n) {
      return 8 * Wide.ROUNDING;
    }
  }

  /** Wide numbers do not underflow, so the weights can simply start from e^-mean. */
  private static final class Poisson extends StepCount {
    private final Wide mean;
    private Wide chance;
    private Wide atMost = Wide.ZERO;

    Poisson(Wide mean) {
      this.mean = mean;
      this.chance = Wide.ONE.divide(mean.exp());
    }

    @Override
    Wide chance(long n) {
      chance = n == 0 ? chance : chance.multiply(mean).divide(Wide.of((double) n));
      atMost = atMost.add(chance);
      return chance;
    }

    /**
     * The excess is {@code (mean - n - 1) * P(N > n) + mean * P(N = n)}. Up to the mean the chance
     * is at least a half, so nothing cancels. Past it, the weights fall at least geometrically.
     */
    @Override
    Tail tail(long n) {
      Wide ahead = mean.subtract(Wide.of(n + 1.0));
      Wide flow = mean.multiply(chance);
      if (ahead.signum() < 0) {
        return new Tail(Wide.ZERO, flow.divide(ahead.negate()), Wide.ZERO, flow);
      }
      Wide more = Wide.ONE.subtract(atMost);
      Wide excess = ahead.multiply(more).add(flow);
      return new Tail(more, more, excess, excess);
    }

    @Override
    double error(long n) {
      return (512 * (1 + mean.doubleValue()) + 16.0 * n) * Wide.ROUNDING;
    }
  }
}
