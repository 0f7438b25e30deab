package hornet.chain.iterative;

import java.util.ArrayList;
import java.util.List;

/**
 * The generalised conjugate residual method, with many plain sweeps for each direction. It is slow
 * and keeps many vectors, but its residual never grows. The sweeps wipe out the fast motion, so it
 * suits a stiff chain that nearly falls into a few parts, where {@link BiCgStab} stalls.
 */
final class ConjugateResiduals implements PreconditionedSystem.Method {
  /** Sweeps go on in rounds, while a round at least halves their effect. */
  private static final int SWEEPS_PER_ROUND = 20;

  private static final int MOST_ROUNDS = 15;
  private static final int MOST_DIRECTIONS = 30;

  /** The most entries of all directions together. */
  private static final int MOST_ENTRIES = 20_000_000;

  /** The square of an effect that is only rounding, on a residual of length 1. */
  private static final double NEGLIGIBLE = 1e-32;

  /** A step, and its effect on the residual, which is orthogonal to those of the others. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and too large to copy
  private record Direction(double[] step, double[] effect, double square) {}

  private final PreconditionedSystem system;

  ConjugateResiduals(PreconditionedSystem system) {
    this.system = system;
  }

  @Override
  public double[] solve(double[] residual, double target) {
    double[] x = new double[residual.length];
    int most = Math.max(1, Math.min(MOST_DIRECTIONS, MOST_ENTRIES / x.length));
    List<Direction> directions = new ArrayList<>();
    double[] seed = residual;
    while (directions.size() < most && system.productsLeft() > 0) {
      Direction next = direction(seed, directions);
      double length = system.dot(residual, next.effect) / next.square;
      if (!Double.isFinite(length)
          || system.advance(length, next.step, next.effect, x, residual) <= target) {
        break;
      }
      directions.add(next);
      // A residual that has hardly changed would give the same direction again.
      boolean hasShrunk = length * length * next.square > system.dot(residual, residual);
      seed = hasShrunk ? residual : next.effect;
    }
    return x;
  }

  private Direction direction(double[] seed, List<Direction> earlier) {
    double[] step = new double[seed.length];
    double[] effect = new double[seed.length];
    double[] rest = new double[seed.length];
    system.addMultiple(rest, 1 / Math.sqrt(system.dot(seed, seed)), seed);
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      for (int sweep = 0; sweep < SWEEPS_PER_ROUND; sweep++) {
        system.apply(rest, effect);
        system.advance(1, rest, effect, step, rest);
      }
      double square = system.dot(effect, effect);
      if (square > before / 4 || square < NEGLIGIBLE) {
        break;
      }
      before = square;
    }
    system.apply(step, effect);
    // Twice, since nearly all of the effect may cancel.
    for (int round = 0; round < 2; round++) {
      for (Direction other : earlier) {
        double share = system.dot(effect, other.effect) / other.square;
        system.addMultiple(effect, -share, other.effect);
        system.addMultiple(step, -share, other.step);
      }
    }
    return new Direction(step, effect, system.dot(effect, effect));
  }
}
