package hornet.chain.linear;

import hornet.base.Progress;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Rates;
import hornet.chain.numeric.Wide;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * Solves a large block by guessing, and proves from the residual how good the guess is. How the
 * guess was found plays no part in the proof. Where there is no proof there is no result.
 */
final class Iteration {
  private static final long WORK = 200_000_000_000L;
  private static final double ROUGH_DEFECT = 1e-10;
  private static final double SCALE_DESCENT = 1e-6;
  private static final double DEFECT_OF_REACH = 0.25;
  private static final int MOST_ATTEMPTS = 5;
  private static final int SWEEPS_TO_SETTLE = 100;

  /** A result, and a bound on its relative error. */
  record Proven<R>(R result, double error) {}

  /** A vector of the matrix's rows, in units of its largest entry. */
  private record Scaled(Vector vector, Wide unit) {}

  private final Block block;
  private final Rates rates;
  private final JumpMatrix matrix;
  private final double precision;
  private final Progress progress;
  private final Budget budget;

  Iteration(Block block, Rates rates, double precision, Progress progress) {
    this.block = block;
    this.rates = rates;
    this.matrix = new JumpMatrix(block, rates);
    this.precision = precision;
    this.progress = progress;
    this.budget = new Budget(WORK, progress);
  }

  /**
   * For an open block. The inverse of A has no negative entry. So if the residual is at most {@code
   * d * scale}, and {@code A y >= scale}, the guess is within {@code d * y} of the solution.
   */
  Optional<Proven<IntFunction<Wide>>> solve(List<Wide> constants) {
    if (!matrix.isFaithful()) {
      return Optional.empty();
    }
    Scaled scaled = scaled(constants);
    Vector scale = new Vector(matrix.size());
    for (int row = 0; row < matrix.size(); row++) {
      scale.set(row, DD.ONE);
    }
    Refinement guess = new Refinement(matrix, scaled.vector, scale, false, budget);
    if (!fitScale(guess, scale)) {
      return Optional.empty();
    }
    Refinement reach = new Refinement(matrix, scale, scale, false, budget);
    if (!reach.reach(DEFECT_OF_REACH)) {
      return Optional.empty();
    }
    Vector x = guess.solution();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double amplification = amplification(reach.solution().rounded(), x.rounded());
      double error = guess.defect() * amplification;
      if (error <= precision) {
        IntFunction<Wide> solution = row -> Wide.of(x.get(row)).multiply(scaled.unit);
        return Optional.of(new Proven<>(solution, error + matrix.error()));
      }
      if (!guess.reach(Math.max(precision / amplification / 2, guess.defect() * ROUGH_DEFECT))) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Makes the scale about the solution, so that tiny values get a small relative error. It descends
   * by degrees, as each guess is only noise where it is far below the scale.
   */
  private boolean fitScale(Refinement guess, Vector scale) {
    double[] x = guess.solution().rounded();
    boolean fits = false;
    while (!fits && guess.reach(ROUGH_DEFECT)) {
      double least = Arrays.stream(block.entries()).mapToDouble(row -> x[row]).min().orElseThrow();
      fits = true;
      for (int row = 0; row < x.length; row++) {
        double wanted = Math.max(Math.abs(x[row]), Math.max(least, JumpMatrix.TINY));
        double allowed = scale.rounded()[row] * SCALE_DESCENT;
        scale.set(row, DD.of(Math.max(wanted, allowed)));
        fits &= wanted >= allowed;
      }
      guess.measure();
    }
    return fits;
  }

  /** By how much the relative error at an entry may exceed the defect. */
  private double amplification(double[] reach, double[] x) {
    double largest = 0;
    for (int row : block.entries()) {
      largest = Math.max(largest, x[row] > 0 ? reach[row] / x[row] : Double.POSITIVE_INFINITY);
    }
    return largest / (1 - 2 * DEFECT_OF_REACH); // once for the defect, and once for rounding
  }

  /** For a closed block. */
  Optional<Proven<Wide>> gain(List<Wide> earned, List<Wide> elapsed) {
    return matrix.isFaithful()
        ? gainByBias(scaled(earned), scaled(elapsed)).or(() -> gainByCycles(earned, elapsed))
        : Optional.empty();
  }

  /**
   * The stationary distribution gives {@code A h} the mean 0, whatever the bias h. So the gain lies
   * between the least and the greatest of {@code (earned - A h) / elapsed}.
   */
  private Optional<Proven<Wide>> gainByBias(Scaled earned, Scaled elapsed) {
    if (Arrays.stream(elapsed.vector.rounded()).anyMatch(time -> time < JumpMatrix.TINY)) {
      return Optional.empty();
    }
    Refinement guess = new Refinement(matrix, earned.vector, elapsed.vector, true, budget);
    double target = guess.defect() * Math.max(precision / 4, ROUGH_DEFECT);
    for (int attempt = 0; attempt < MOST_ATTEMPTS && guess.reach(target); attempt++) {
      double gain = guess.gain().hi();
      if (guess.defect() <= precision * gain) {
        Wide value = Wide.of(guess.gain()).multiply(earned.unit).divide(elapsed.unit);
        return Optional.of(new Proven<>(value, guess.defect() / gain + matrix.error()));
      }
      target = precision * Math.max(gain, guess.defect()) / 2;
    }
    return Optional.empty();
  }

  /** A gain too tiny for the bias to show is still what a cycle earns over how long it takes. */
  private Optional<Proven<Wide>> gainByCycles(List<Wide> earned, List<Wide> elapsed) {
    int start = matrix.frequentState(SWEEPS_TO_SETTLE);
    Iteration cycle = new Iteration(block.renewingAt(start), rates, precision / 2, progress);
    return cycle
        .solve(elapsed)
        .flatMap(time -> cycle.solve(earned).map(total -> ratio(total, time, start)));
  }

  private static Proven<Wide> ratio(
      Proven<IntFunction<Wide>> total, Proven<IntFunction<Wide>> time, int row) {
    Wide ratio = total.result.apply(row).divide(time.result.apply(row));
    return new Proven<>(ratio, (total.error + time.error) / (1 - time.error));
  }

  private Scaled scaled(List<Wide> constants) {
    Wide unit = Wide.ZERO;
    for (int row = 0; row < matrix.size(); row++) {
      unit = unit.max(matrix.normalised(row, constants.get(row)));
    }
    Vector vector = new Vector(matrix.size());
    for (int row = 0; row < matrix.size(); row++) {
      vector.set(row, matrix.normalised(row, constants.get(row)).divide(unit).doubleDoubleValue());
    }
    return new Scaled(vector, unit);
  }
}
