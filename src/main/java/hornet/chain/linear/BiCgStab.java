package hornet.chain.linear;

import hornet.chain.numeric.WorkBudget;
import java.util.SplittableRandom;

/**
 * Van der Vorst's BiCGSTAB: a fast guess at the x with {@code A x = constants}. It proves nothing.
 * Residuals are held in units of a scale, so that states with tiny values count in full.
 *
 * <p>A closed block's matrix is singular. There the equations are to hold up to a multiple of the
 * scale, so every residual is centred on 0.
 */
final class BiCgStab {
  private static final int LEAST_PATIENCE = 150;
  private static final int SMOOTHING_SWEEPS = 100;

  private final JumpMatrix matrix;
  private final double[] scale;
  private final boolean isClosed;
  private final WorkBudget budget;
  private final int size;

  /** Random, as a sparse one soon breaks the method down. */
  private final double[] shadow;

  private final double[] unscaled;

  BiCgStab(JumpMatrix matrix, double[] scale, boolean isClosed, WorkBudget budget) {
    this.matrix = matrix;
    this.scale = scale;
    this.isClosed = isClosed;
    this.budget = budget;
    this.size = matrix.size();
    this.shadow = new SplittableRandom(size).doubles(size).toArray();
    this.unscaled = new double[size];
  }

  /** The best guess found until no scaled residual exceeds the target, or progress ends. */
  double[] solve(double[] constants, double target) {
    double[] residual = constants.clone();
    toUnits(residual);
    double[] x = new double[size];
    double[] best = new double[size];
    double[] direction = residual.clone();
    double[] step = new double[size];
    double[] along = new double[size];
    double[] across = new double[size];
    double least = Double.POSITIVE_INFINITY;
    double rho = dot(shadow, residual);
    int patience = LEAST_PATIENCE + 2 * (int) Math.sqrt(size);
    for (int idle = 0; idle < patience && least > target && budget.left() > 0; idle++) {
      apply(direction, step, along);
      double alpha = rho / dot(shadow, along);
      double norm = advance(alpha, step, along, x, residual);
      double omega = 1;
      if (norm > target) {
        apply(residual, step, across);
        omega = dot(across, residual) / dot(across, across);
        norm = advance(omega, step, across, x, residual);
      }
      if (!Double.isFinite(norm)) {
        break;
      }
      if (norm <= Math.max(least / 2, target)) {
        least = norm;
        idle = 0;
        System.arraycopy(x, 0, best, 0, size);
      }
      double previous = rho;
      rho = dot(shadow, residual);
      double beta = rho / previous * alpha / omega;
      for (int i = 0; i < size; i++) {
        direction[i] = residual[i] + beta * (direction[i] - omega * along[i]);
      }
    }
    return best;
  }

  /** Plain sweeps of the preconditioner: slow, but they do not break down. */
  double[] smooth(double[] constants) {
    double[] residual = constants.clone();
    toUnits(residual);
    double[] x = new double[size];
    double[] step = new double[size];
    double[] effect = new double[size];
    for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
      apply(residual, step, effect);
      advance(1, step, effect, x, residual);
    }
    return x;
  }

  /** Finds the step that the preconditioner takes for a residual, and its effect on residuals. */
  private void apply(double[] residual, double[] step, double[] effect) {
    budget.affords(3 * matrix.cost());
    for (int i = 0; i < size; i++) {
      unscaled[i] = residual[i] * scale[i];
    }
    matrix.precondition(unscaled, step);
    matrix.multiply(step, effect);
    toUnits(effect);
  }

  private void toUnits(double[] vector) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      vector[i] /= scale[i];
      sum += vector[i];
    }
    if (isClosed) {
      double mean = sum / size;
      for (int i = 0; i < size; i++) {
        vector[i] -= mean;
      }
    }
  }

  /** Takes a multiple of a step, and returns the largest residual that is left. */
  private double advance(
      double length, double[] step, double[] effect, double[] x, double[] residual) {
    double largest = 0;
    for (int i = 0; i < size; i++) {
      x[i] += length * step[i];
      residual[i] -= length * effect[i];
      largest = Math.max(largest, Math.abs(residual[i]));
    }
    return largest;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
