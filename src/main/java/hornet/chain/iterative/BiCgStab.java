package hornet.chain.iterative;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Van der Vorst's BiCGSTAB: a fast guess, in little memory. It proves nothing, and may stall where
 * rates lie many orders of magnitude apart.
 */
final class BiCgStab implements PreconditionedSystem.Method {
  /** So many iterations, and the root of the size, may pass without halving the residual. */
  private static final int LEAST_PATIENCE = 60;

  /** A residual that takes more than this part of the products left to halve will not get far. */
  private static final int SHARE_OF_BUDGET = 32;

  /** Sleijpen and van der Vorst's least cosine, which keeps the method going on circling flows. */
  private static final double LEAST_COSINE = 0.7;

  private final PreconditionedSystem system;
  private final double[] x;
  private final double[] best;
  private final double[] direction;
  private final double[] along;
  private final double[] across;

  BiCgStab(PreconditionedSystem system) {
    int size = system.rows().size();
    this.system = system;
    this.x = new double[size];
    this.best = new double[size];
    this.direction = new double[size];
    this.along = new double[size];
    this.across = new double[size];
  }

  @Override
  public double[] solve(double[] residual, double target) {
    Arrays.fill(x, 0);
    Arrays.fill(best, 0);
    System.arraycopy(residual, 0, direction, 0, x.length);
    long patience =
        Math.min(
            LEAST_PATIENCE + (long) Math.sqrt(x.length), system.productsLeft() / SHARE_OF_BUDGET);
    double rho = shadowed(residual);
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < patience && system.productsLeft() > 0; idle++) {
      system.apply(direction, along);
      double alpha = rho / shadowed(along);
      if (!Double.isFinite(alpha)) {
        break;
      }
      if (system.advance(alpha, direction, along, x, residual) <= target) {
        return x;
      }
      system.apply(residual, across);
      double omega = smoothing(residual);
      if (!Double.isFinite(omega)) {
        break;
      }
      double norm = system.advance(omega, residual, across, x, residual);
      if (norm <= target) {
        return x;
      }
      if (norm <= least / 2) {
        least = norm;
        idle = 0;
        System.arraycopy(x, 0, best, 0, x.length);
      }
      double previous = rho;
      rho = shadowed(residual);
      turn(residual, rho / previous * alpha / omega, omega);
    }
    return best;
  }

  /**
   * The product with a fixed vector, which is random as a sparse one soon breaks the method down.
   */
  private double shadowed(double[] vector) {
    return system
        .rows()
        .sum(
            (from, to) -> {
              double sum = 0;
              for (int i = from; i < to; i++) {
                sum += HashCommon.mix(HashCommon.mix(i + 1)) * (system.weight(i) * vector[i]);
              }
              return sum;
            });
  }

  /** The multiple of {@link #across} that leaves about the least of the residual. */
  private double smoothing(double[] residual) {
    double effect = system.dot(across, across);
    double shortest = system.dot(across, residual) / effect;
    if (shortest >= 1) {
      return shortest;
    }
    // A plain sweep is always stable, and a longer one may blow up the fast modes of a stiff chain.
    double least = Math.min(1, LEAST_COSINE * Math.sqrt(system.dot(residual, residual) / effect));
    return Math.abs(shortest) < least ? least : shortest;
  }

  private void turn(double[] residual, double beta, double omega) {
    system
        .rows()
        .forEach(
            (range, from, to) -> {
              for (int i = from; i < to; i++) {
                direction[i] = residual[i] + beta * (direction[i] - omega * along[i]);
              }
            });
  }
}
