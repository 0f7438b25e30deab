package hornet.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The values that some runs gave a quantity, summed exactly: tallies of parts add up to that of the
 * whole, digit for digit.
 *
 * @param cuts how many of the runs a bound decided
 */
public record SampleTally(
    MeasuredQuantity quantity, long runs, BigDecimal sum, BigDecimal squares, long cuts) {
  /** A confidence interval. */
  public record Interval(double low, double high) {}

  public SampleTally {
    sum = sum.stripTrailingZeros();
    squares = squares.stripTrailingZeros();
  }

  public SampleTally plus(SampleTally other) {
    return new SampleTally(
        quantity,
        runs + other.runs,
        sum.add(other.sum),
        squares.add(other.squares),
        cuts + other.cuts);
  }

  public double mean() {
    return quotient(sum, BigDecimal.valueOf(runs));
  }

  /** The share of the runs that a bound decided. */
  public double cut() {
    return (double) cuts / runs;
  }

  /** Whether every run gave the same value. */
  public boolean isConstant() {
    return spread().signum() <= 0;
  }

  /**
   * For a probability the Clopper-Pearson interval, which has at least the given confidence. For a
   * reward Student's, which has it as far as the mean is normally distributed.
   */
  public Interval interval(double confidence) {
    double tail = (1 - confidence) / 2;
    if (quantity.isIndicator()) {
      long hits = sum.longValueExact();
      long misses = runs - hits;
      return new Interval(
          hits == 0 ? 0 : beta(hits, misses + 1).inverseCumulativeProbability(tail),
          misses == 0 ? 1 : beta(hits + 1, misses).inverseSurvivalProbability(tail));
    }
    if (runs < 2) {
      return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    BigDecimal n = BigDecimal.valueOf(runs);
    double varianceOfMean = quotient(spread(), n.pow(2).multiply(BigDecimal.valueOf(runs - 1)));
    double radius =
        TDistribution.of(runs - 1.0).inverseSurvivalProbability(tail)
            * Math.sqrt(Math.max(0, varianceOfMean));
    return new Interval(mean() - radius, mean() + radius);
  }

  /** The sample variance times {@code runs * (runs - 1)}. */
  private BigDecimal spread() {
    return squares.multiply(BigDecimal.valueOf(runs)).subtract(sum.pow(2));
  }

  private static BetaDistribution beta(long alpha, long beta) {
    return BetaDistribution.of((double) alpha, (double) beta);
  }

  private static double quotient(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, MathContext.DECIMAL128).doubleValue();
  }

  /** Takes the values as they come, on one thread. */
  static final class Builder {
    private final MeasuredQuantity quantity;
    private final ExactSum sum = new ExactSum();
    private final ExactSum squares = new ExactSum();
    private long runs;
    private long cuts;

    Builder(MeasuredQuantity quantity) {
      this.quantity = quantity;
    }

    void add(double value, boolean isCut) {
      runs++;
      cuts += isCut ? 1 : 0;
      sum.add(value);
      squares.addSquareOf(value);
    }

    SampleTally build() {
      return new SampleTally(quantity, runs, sum.value(), squares.value(), cuts);
    }
  }
}
