package hornet.chain.stepwise;

import hornet.chain.TimeDomain;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Reaches a far horizon on a small chain by squaring the full matrix again and again, so that stiff
 * rates cost only their logarithm. One more state, which keeps all it gets, stands for the value:
 * the answer is the weight with which a state arrives there. It is right for every chain, as no
 * entry is negative, and each squaring doubles the relative error: up to about 500 states and 1e15
 * steps.
 */
final class RepeatedSquaring {
  /**
   * A walk is a simple path with loops on the way. So this many terms of the exponential series
   * past the longest simple path leave less than {@code 1/31!} of each entry.
   */
  private static final int EXTRA_TERMS = 31;

  private final TransientQuestion question;
  private final StepMatrix matrix;
  private final int size;
  private final long doublings;

  RepeatedSquaring(TransientQuestion question) {
    this.question = question;
    this.matrix = question.matrix();
    this.size = matrix.size() + 1;
    this.doublings = Math.max(0, question.meanSteps().exponent() + 1);
  }

  double cost() {
    double series =
        matrix.time() == TimeDomain.DISCRETE ? 0 : (size + EXTRA_TERMS) * (double) matrix.cost();
    return WorkBudget.WIDE_COST * (series + (doublings + 1.0) * size * size) * size;
  }

  /** Bounds the relative error, which each squaring doubles. */
  double error() {
    double perProduct = matrix.entryError() + (size + 4) * WideFloat.ROUNDING;
    double first = matrix.time() == TimeDomain.DISCRETE ? 2 : size + 2 * EXTRA_TERMS;
    return Math.expm1(Math.pow(2, doublings + 1.0) * first * perProduct);
  }

  Approximation solve(WorkBudget budget) {
    WideFloat[][] power = step();
    BigInteger times = question.horizon().numerator();
    if (matrix.time() == TimeDomain.CONTINUOUS) {
      power = slice(power, question.meanSteps().scale(-doublings), budget);
      times = BigInteger.TWO.pow((int) doublings);
    }
    WideFloat[][] column = new WideFloat[size][1];
    for (int row = 0; row < matrix.size(); row++) {
      column[row][0] = question.isCumulative() ? WideFloat.ZERO : matrix.value(row);
    }
    column[size - 1][0] = WideFloat.ONE;
    for (int bit = 0; bit < times.bitLength(); bit++) {
      power = bit == 0 ? power : product(power, power, budget);
      column = times.testBit(bit) ? product(power, column, budget) : column;
    }
    WideFloat[] values = new WideFloat[question.wanted().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = column[question.wanted().getInt(i)][0].multiply(question.perStep());
    }
    return question.answer(values, error());
  }

  private WideFloat[][] step() {
    WideFloat[][] step = zeros(size);
    for (int row = 0; row < matrix.size(); row++) {
      WideFloat[] entries = step[row];
      matrix.forEachEntry(row, (column, probability) -> entries[column] = probability);
      step[row][size - 1] = question.isCumulative() ? matrix.value(row) : WideFloat.ZERO;
    }
    step[size - 1][size - 1] = WideFloat.ONE;
    return step;
  }

  /** The step matrix to a Poisson power whose mean is at most 1, by Horner's rule. */
  private WideFloat[][] slice(WideFloat[][] step, WideFloat mean, WorkBudget budget) {
    WideFloat noStep = WideFloat.ONE.divide(mean.exp());
    WideFloat[][] sum = zeros(size);
    for (int term = size + EXTRA_TERMS; term > 0; term--) {
      sum = product(step, sum, budget);
      WideFloat factor = mean.divide(WideFloat.of(term));
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          sum[row][column] = sum[row][column].multiply(factor);
        }
        sum[row][row] = sum[row][row].add(noStep);
      }
    }
    return sum;
  }

  private WideFloat[][] product(WideFloat[][] left, WideFloat[][] right, WorkBudget budget) {
    WideFloat[][] product = zeros(right[0].length);
    for (int row = 0; row < size; row++) {
      for (int middle = 0; middle < size; middle++) {
        if (!left[row][middle].isZero()) {
          budget.affords((long) WorkBudget.WIDE_COST * right[0].length);
          addMultiple(product[row], left[row][middle], right[middle]);
        }
      }
    }
    return product;
  }

  private static void addMultiple(WideFloat[] sum, WideFloat factor, WideFloat[] addend) {
    for (int column = 0; column < sum.length; column++) {
      sum[column] = sum[column].add(factor.multiply(addend[column]));
    }
  }

  private WideFloat[][] zeros(int columns) {
    WideFloat[][] zeros = new WideFloat[size][columns];
    for (WideFloat[] row : zeros) {
      Arrays.fill(row, WideFloat.ZERO);
    }
    return zeros;
  }
}
