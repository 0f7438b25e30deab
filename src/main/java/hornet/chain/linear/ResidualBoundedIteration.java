package hornet.chain.linear;

import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WideRates;
import hornet.chain.numeric.WorkBudget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * Solves a large block by guessing, and proves from the residual how good the guess is. How the
 * guess was found plays no part in the proof. Where there is no proof there is no result.
 */
final class ResidualBoundedIteration {
  private static final long WORK = 200_000_000_000L;
  private static final double ROUGH_DEFECT = 1e-10;
  private static final double SCALE_DESCENT = 1e-6;
  private static final double DEFECT_OF_REACH = 0.25;
  private static final int MOST_ATTEMPTS = 5;
  private static final int SWEEPS_TO_SETTLE = 100;

  /** A result, and a bound on its relative error. */
  record Proven<R>(R result, double error) {}

  /** A vector of the matrix's rows, in units of its largest entry. */
  private record Scaled(DoubleDoubleVector vector, WideFloat unit) {}

  private final ComponentMatrix block;
  private final WideRates rates;
  private final JumpMatrix matrix;
  private final double precision;
  private final SolverResources resources;
  private final WorkBudget budget;

  ResidualBoundedIteration(
      ComponentMatrix block, WideRates rates, ErrorTarget tolerance, SolverResources resources) {
    this.block = block;
    this.rates = rates;
    this.matrix = new JumpMatrix(block, rates);
    this.precision = tolerance.relative();
    this.resources = resources;
    this.budget = resources.budget(WORK);
  }

  /**
   * For an open block. The inverse of A has no negative entry. So if the residual is at most {@code
   * d * scale}, and {@code A y >= scale}, the guess is within {@code d * y} of the solution.
   */
  Optional<Proven<IntFunction<WideFloat>>> solve(List<WideFloat> constants) {
    if (!matrix.isFaithful()) {
      return Optional.empty();
    }
    Scaled scaled = scaled(constants);
    DoubleDoubleVector scale = new DoubleDoubleVector(matrix.size());
    for (int row = 0; row < matrix.size(); row++) {
      scale.set(row, DD.ONE);
    }
    IterativeRefinement guess =
        new IterativeRefinement(matrix, scaled.vector, scale, false, budget);
    if (!fitScale(guess, scale)) {
      return Optional.empty();
    }
    IterativeRefinement reach = new IterativeRefinement(matrix, scale, scale, false, budget);
    if (!reach.reach(DEFECT_OF_REACH)) {
      return Optional.empty();
    }
    DoubleDoubleVector x = guess.solution();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double amplification = amplification(reach.solution().rounded(), x.rounded());
      double error = guess.defect() * amplification;
      if (error <= precision) {
        IntFunction<WideFloat> solution = row -> WideFloat.of(x.get(row)).multiply(scaled.unit);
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
  private boolean fitScale(IterativeRefinement guess, DoubleDoubleVector scale) {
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
  Optional<Proven<WideFloat>> gain(List<WideFloat> earned, List<WideFloat> elapsed) {
    return matrix.isFaithful()
        ? gainByBias(scaled(earned), scaled(elapsed)).or(() -> gainByCycles(earned, elapsed))
        : Optional.empty();
  }

  /**
   * The stationary distribution gives {@code A h} the mean 0, whatever the bias h. So the gain lies
   * between the least and the greatest of {@code (earned - A h) / elapsed}.
   */
  private Optional<Proven<WideFloat>> gainByBias(Scaled earned, Scaled elapsed) {
    if (Arrays.stream(elapsed.vector.rounded()).anyMatch(time -> time < JumpMatrix.TINY)) {
      return Optional.empty();
    }
    IterativeRefinement guess =
        new IterativeRefinement(matrix, earned.vector, elapsed.vector, true, budget);
    double target = guess.defect() * Math.max(precision / 4, ROUGH_DEFECT);
    for (int attempt = 0; attempt < MOST_ATTEMPTS && guess.reach(target); attempt++) {
      double gain = guess.gain().hi();
      if (guess.defect() <= precision * gain) {
        WideFloat value = WideFloat.of(guess.gain()).multiply(earned.unit).divide(elapsed.unit);
        return Optional.of(new Proven<>(value, guess.defect() / gain + matrix.error()));
      }
      target = precision * Math.max(gain, guess.defect()) / 2;
    }
    return Optional.empty();
  }

  /** A gain too tiny for the bias to show is still what a cycle earns over how long it takes. */
  private Optional<Proven<WideFloat>> gainByCycles(
      List<WideFloat> earned, List<WideFloat> elapsed) {
    int start = matrix.frequentState(SWEEPS_TO_SETTLE);
    ResidualBoundedIteration cycle =
        new ResidualBoundedIteration(
            block.renewingAt(start), rates, ErrorTarget.of(precision / 2), resources);
    return cycle
        .solve(elapsed)
        .flatMap(time -> cycle.solve(earned).map(total -> ratio(total, time, start)));
  }

  private static Proven<WideFloat> ratio(
      Proven<IntFunction<WideFloat>> total, Proven<IntFunction<WideFloat>> time, int row) {
    WideFloat ratio = total.result.apply(row).divide(time.result.apply(row));
    return new Proven<>(ratio, (total.error + time.error) / (1 - time.error));
  }

  private Scaled scaled(List<WideFloat> constants) {
    WideFloat unit = WideFloat.ZERO;
    for (int row = 0; row < matrix.size(); row++) {
      unit = unit.max(matrix.normalised(row, constants.get(row)));
    }
    DoubleDoubleVector vector = new DoubleDoubleVector(matrix.size());
    for (int row = 0; row < matrix.size(); row++) {
      vector.set(row, matrix.normalised(row, constants.get(row)).divide(unit).doubleDoubleValue());
    }
    return new Scaled(vector, unit);
  }
}
