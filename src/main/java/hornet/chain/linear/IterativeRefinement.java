package hornet.chain.linear;

import hornet.chain.numeric.WorkBudget;
import org.apache.commons.numbers.core.DD;

/**
 * Iterative refinement of a guess x at {@code A x + gain * scale = constants}, where the gain is 0
 * for an open block. Corrections come from {@link BiCgStab} in doubles, but the guess and its
 * residual are double-double numbers, and the residual's bound is rigorous.
 */
final class IterativeRefinement {
  /** How far one correction in doubles can be hoped to bring the residual down. */
  private static final double GAIN_PER_ROUND = 1e-11;

  private static final int MOST_SETBACKS = 3;

  /** Covers the roundings of the doubles in which a bound is worked out. */
  private static final double ROUND_UP = 1 + 0x1p-40;

  private final JumpMatrix matrix;
  private final DoubleDoubleVector constants;
  private final DoubleDoubleVector scale;
  private final boolean isClosed;
  private final WorkBudget budget;
  private final DoubleDoubleVector x;
  private final double[] residual;
  private DD gain = DD.ZERO;
  private double defect;

  /** The scale is positive. It may be changed between calls. */
  IterativeRefinement(
      JumpMatrix matrix,
      DoubleDoubleVector constants,
      DoubleDoubleVector scale,
      boolean isClosed,
      WorkBudget budget) {
    this.matrix = matrix;
    this.constants = constants;
    this.scale = scale;
    this.isClosed = isClosed;
    this.budget = budget;
    this.x = new DoubleDoubleVector(matrix.size());
    this.residual = new double[matrix.size()];
    measure();
  }

  DoubleDoubleVector solution() {
    return x;
  }

  DD gain() {
    return gain;
  }

  /** No residual is larger than this times the scale. */
  double defect() {
    return defect;
  }

  /** Finds the defect anew, as after a change of the scale. */
  void measure() {
    double largest = 0;
    for (int row = 0; row < matrix.size(); row++) {
      DD constant = constants.get(row).subtract(gain.multiply(scale.get(row)));
      largest =
          Math.max(largest, matrix.residual(row, constant, x, residual) / scale.rounded()[row]);
    }
    defect = largest * ROUND_UP;
  }

  /** Brings the defect down to the target, and tells whether that worked. */
  boolean reach(double target) {
    int setbacks = 0;
    while (defect > target && setbacks <= MOST_SETBACKS && budget.left() > 0) {
      BiCgStab guesser = new BiCgStab(matrix, scale.rounded(), isClosed, budget);
      double before = defect;
      correct(guesser.solve(residual, Math.max(target / 2, defect * GAIN_PER_ROUND)));
      if (defect > Math.max(target, before / 2)) {
        setbacks++;
        correct(guesser.smooth(residual));
      }
    }
    return defect <= target;
  }

  private void correct(double[] correction) {
    x.add(correction);
    if (isClosed) {
      double[] covered = new double[matrix.size()];
      matrix.multiply(correction, covered);
      double sum = 0;
      for (int row = 0; row < covered.length; row++) {
        sum += (residual[row] - covered[row]) / scale.rounded()[row];
      }
      gain = gain.add(sum / covered.length);
    }
    measure();
  }
}
