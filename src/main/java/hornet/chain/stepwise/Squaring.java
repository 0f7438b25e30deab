package hornet.chain.stepwise;

import hornet.chain.Time;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Wide;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Reaches a far horizon on a small chain by squaring the full matrix again and again, so that stiff
 * rates cost only their logarithm. One more state, which keeps all it gets, stands for the value:
 * the answer is the weight with which the initial state arrives there.
 */
final class Squaring {
  /**
   * A walk is a simple path with loops on the way. So this many terms of the exponential series
   * past the longest simple path leave less than {@code 1/31!} of each entry.
   */
  private static final int EXTRA_TERMS = 31;

  private final StepMatrix matrix;
  private final int size;
  private final long doublings;

  Squaring(StepMatrix matrix) {
    this.matrix = matrix;
    this.size = matrix.size() + 1;
    this.doublings = Math.max(0, matrix.meanSteps().exponent() + 1);
  }

  double cost() {
    double series =
        matrix.time() == Time.DISCRETE ? 0 : (size + EXTRA_TERMS) * (double) matrix.cost();
    return Budget.WIDE_COST * (series + (doublings + 1.0) * size * size) * size;
  }

  /** Bounds the relative error, which each squaring doubles. */
  double error() {
    double perProduct = matrix.entryError() + (size + 4) * Wide.ROUNDING;
    double first = matrix.time() == Time.DISCRETE ? 2 : size + 2 * EXTRA_TERMS;
    return Math.expm1(Math.pow(2, doublings + 1.0) * first * perProduct);
  }

  Estimate solve(Budget budget) {
    Wide[][] power = step();
    BigInteger times = matrix.horizon().numerator();
    if (matrix.time() == Time.CONTINUOUS) {
      power = slice(power, matrix.meanSteps().scale(-doublings), budget);
      times = BigInteger.TWO.pow((int) doublings);
    }
    Wide[][] column = new Wide[size][1];
    for (int row = 0; row < matrix.size(); row++) {
      column[row][0] = matrix.isCumulative() ? Wide.ZERO : matrix.value(row);
    }
    column[size - 1][0] = Wide.ONE;
    for (int bit = 0; bit < times.bitLength(); bit++) {
      power = bit == 0 ? power : product(power, power, budget);
      column = times.testBit(bit) ? product(power, column, budget) : column;
    }
    return Estimate.around(column[0][0], error());
  }

  private Wide[][] step() {
    Wide[][] step = zeros(size);
    for (int row = 0; row < matrix.size(); row++) {
      int k = matrix.starts()[row];
      for (Wide probability : matrix.probabilities(row)) {
        step[row][matrix.columns()[k++]] = probability;
      }
      step[row][size - 1] = matrix.isCumulative() ? matrix.value(row) : Wide.ZERO;
    }
    step[size - 1][size - 1] = Wide.ONE;
    return step;
  }

  /** The step matrix to a Poisson power whose mean is at most 1, by Horner's rule. */
  private Wide[][] slice(Wide[][] step, Wide mean, Budget budget) {
    Wide noStep = Wide.ONE.divide(mean.exp());
    Wide[][] sum = zeros(size);
    for (int term = size + EXTRA_TERMS; term > 0; term--) {
      sum = product(step, sum, budget);
      Wide factor = mean.divide(Wide.of(term));
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          sum[row][column] = sum[row][column].multiply(factor);
        }
        sum[row][row] = sum[row][row].add(noStep);
      }
    }
    return sum;
  }

  private Wide[][] product(Wide[][] left, Wide[][] right, Budget budget) {
    Wide[][] product = zeros(right[0].length);
    for (int row = 0; row < size; row++) {
      for (int middle = 0; middle < size; middle++) {
        if (!left[row][middle].isZero()) {
          budget.affords((long) Budget.WIDE_COST * right[0].length);
          addMultiple(product[row], left[row][middle], right[middle]);
        }
      }
    }
    return product;
  }

  private static void addMultiple(Wide[] sum, Wide factor, Wide[] addend) {
    for (int column = 0; column < sum.length; column++) {
      sum[column] = sum[column].add(factor.multiply(addend[column]));
    }
  }

  private Wide[][] zeros(int columns) {
    Wide[][] zeros = new Wide[size][columns];
    for (Wide[] row : zeros) {
      Arrays.fill(row, Wide.ZERO);
    }
    return zeros;
  }
}
