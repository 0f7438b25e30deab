package hornet.chain.iterative;

import hornet.chain.numeric.WorkBudget;
import java.util.Arrays;

/**
 * The equations {@code A x + gain * scale = constants} in doubles, after {@link IncompleteLu}, for
 * the methods that guess at x. The gain is 0 for an open block. Residuals are weighed against the
 * scale, so that states with tiny values count in full.
 *
 * <p>A closed block's matrix is singular. There the scale is projected out of every residual, along
 * the visits of a {@link OccupancySample}. The stationary distribution would leave all other
 * eigenvalues where they are, and an unrelated direction can move them so that a method stalls.
 */
final class PreconditionedSystem {
  /** Finds a guess with which no weighted residual exceeds the target, or the best that it can. */
  @FunctionalInterface
  interface Method {
    /** The residual, at first that of the guess 0, is used up. */
    double[] solve(double[] residual, double target);
  }

  /** A guess at x, which holds until its method is used again, and at the gain. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
  record Guess(double[] x, double gain) {}

  private final IncompleteLu matrix;
  private final RowRanges rows;
  private final WorkBudget budget;
  private final double[] scale;
  private final int[] visits;

  /** For a closed block, the preconditioned scale, such that it sums to 1 over the visited rows. */
  private final double[] gainDirection;

  private final double gainUnit;
  private final double[] weights;
  private final double[] work;

  /**
   * The scale may be changed between guesses if the block is open, for which there are no visits.
   */
  PreconditionedSystem(
      IncompleteLu matrix, RowRanges rows, double[] scale, int[] visits, WorkBudget budget) {
    this.matrix = matrix;
    this.rows = rows;
    this.budget = budget;
    this.scale = scale;
    this.visits = visits;
    this.weights = new double[rows.size()];
    this.work = new double[rows.size()];
    this.gainDirection = isClosed() ? scale.clone() : new double[0];
    if (isClosed()) {
      matrix.sweepDown(gainDirection);
    }
    this.gainUnit = isClosed() ? 1 / visited(gainDirection) : 0;
    Arrays.setAll(gainDirection, row -> gainDirection[row] * gainUnit);
  }

  private boolean isClosed() {
    return visits.length > 0;
  }

  RowRanges rows() {
    return rows;
  }

  /** How many more times the budget allows to {@link #apply} it. */
  long productsLeft() {
    return budget.left() / (2 * matrix.cost());
  }

  /** The constants are used up. */
  Guess guess(Method method, double[] constants, double target) {
    Arrays.setAll(weights, row -> matrix.diagonal(row) / scale[row]);
    matrix.sweepDown(constants);
    Arrays.fill(work, 0);
    double gain = addAndProject(constants, work);
    double[] x = method.solve(constants, target);
    gain -= isClosed() ? apply(x, constants) : 0;
    matrix.sweepUp(x, x);
    return new Guess(x, gain * gainUnit);
  }

  /** Sets the effect of a step on the residual, and returns its effect on the gain. */
  double apply(double[] step, double[] effect) {
    budget.affords(2 * matrix.cost());
    matrix.multiply(step, work, effect);
    return addAndProject(effect, work);
  }

  /** Returns the share of the gain's direction that it has taken out of the sum. */
  private double addAndProject(double[] sum, double[] addend) {
    if (!isClosed()) {
      addMultiple(sum, 1, addend);
      return 0;
    }
    double share = visited(sum) + visited(addend);
    rows.forEach(
        (range, from, to) -> {
          for (int i = from; i < to; i++) {
            sum[i] += addend[i] - share * gainDirection[i];
          }
        });
    return share;
  }

  private double visited(double[] vector) {
    double sum = 0;
    for (int row : visits) {
      sum += vector[row];
    }
    return sum;
  }

  /** What turns an entry of a residual into a share of the scale. */
  double weight(int row) {
    return weights[row];
  }

  /** The inner product of two weighted residuals. */
  double dot(double[] a, double[] b) {
    return rows.sum(
        (from, to) -> {
          double sum = 0;
          for (int i = from; i < to; i++) {
            double weight = weight(i);
            sum += (weight * a[i]) * (weight * b[i]);
          }
          return sum;
        });
  }

  void addMultiple(double[] sum, double factor, double[] addend) {
    rows.forEach(
        (range, from, to) -> {
          for (int i = from; i < to; i++) {
            sum[i] += factor * addend[i];
          }
        });
  }

  /** Takes a multiple of a step, and returns the largest weighted residual that is left. */
  double advance(double length, double[] step, double[] effect, double[] x, double[] residual) {
    return rows.max(
        (from, to) -> {
          double largest = 0;
          for (int i = from; i < to; i++) {
            x[i] += length * step[i];
            residual[i] -= length * effect[i];
            double size = Math.abs(residual[i]) * weight(i);
            largest = size > largest ? size : largest;
          }
          return largest;
        });
  }
}
