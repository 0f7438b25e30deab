package hornet.chain.iterative;

import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ScaledRates;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Solves a large block by guessing, and proves from the residual how good the guess is. How the
 * guess was found plays no part in the proof, which is right for every block. Where the guess stays
 * too poor, as it may on a very stiff one, there is no result.
 */
public final class ResidualBoundedIteration {
  private static final long WORK = 200_000_000_000L;
  private static final double ROUGH_DEFECT = 1e-10;
  private static final double SCALE_DESCENT = 1e-6;
  private static final double DEFECT_OF_REACH = 0.25;
  private static final int MOST_ATTEMPTS = 5;

  /** A result, and a bound on its error as a share of it plus the floor. */
  public record Proven<R>(R result, double error) {}

  /** A vector of the block's rows, in a unit that is a power of two. */
  private record Scaled(DoubleDoubleVector vector, WideFloat unit) {}

  private final ComponentMatrix block;
  private final ScaledRates rates;
  private final ErrorTarget target;
  private final SolverResources resources;
  private final IterativeRefinement.Equations equations;
  private final OrderedMatrix ordered;
  private final IncompleteLu matrix;

  /** The indices of a closed block that a run visits. */
  private final int[] visits;

  public ResidualBoundedIteration(
      ComponentMatrix block, ScaledRates rates, ErrorTarget target, SolverResources resources) {
    RowRanges rows = new RowRanges(block.size(), resources);
    this.block = block;
    this.rates = rates;
    this.target = target;
    this.resources = resources;
    this.visits = block.isClosed() ? OccupancySample.visits(block, rates) : new int[0];
    OptionalInt last =
        block.isClosed() ? OptionalInt.of(OccupancySample.mode(visits)) : OptionalInt.empty();
    this.ordered = new OrderedMatrix(block, FlowOrder.of(block, rates, last));
    this.equations =
        new IterativeRefinement.Equations(ordered, rates, rows, resources.budget(WORK));
    this.matrix = new IncompleteLu(ordered, rates, rows);
  }

  /** How far the rounding of the rates and constants can move a solution, as a share. */
  private double roundingOfRows() {
    return 32 * WideFloat.ROUNDING * matrix.cost();
  }

  private IterativeRefinement.Guesser guesser(DoubleDoubleVector scale) {
    int[] visited = Arrays.stream(visits).map(ordered::row).toArray();
    PreconditionedSystem doubles =
        new PreconditionedSystem(
            matrix, equations.rows(), scale.rounded(), visited, equations.budget());
    return new IterativeRefinement.Guesser(doubles, new BiCgStab(doubles));
  }

  /**
   * For an open block. The inverse of A has no negative entry. So if the residual is at most {@code
   * d * scale}, and {@code A y >= scale}, the guess is within {@code d * y} of the solution.
   */
  public Optional<Proven<IntFunction<WideFloat>>> solve(IntFunction<WideFloat> constants) {
    if (!matrix.isFaithful()) {
      return Optional.empty();
    }
    Scaled scaled = scaled(constants);
    WideFloat unit = scaled.unit.divide(rates.unit());
    double floor = Math.min(target.floor().divide(unit).doubleValue(), 1 / ScaledRates.TINY);
    double greatest =
        IntStream.range(0, block.size())
            .mapToDouble(row -> scaled.vector.rounded()[row] / matrix.diagonal(row))
            .max()
            .orElseThrow();
    DoubleDoubleVector scale = new DoubleDoubleVector(block.size());
    for (int row = 0; row < block.size(); row++) {
      scale.set(row, DD.of(greatest * matrix.diagonal(row)));
    }
    IterativeRefinement.Guesser guesser = guesser(scale);
    IterativeRefinement guess = new IterativeRefinement(equations, guesser, scaled.vector, scale);
    if (!fitScale(guess, scale, floor)) {
      return Optional.empty();
    }
    IterativeRefinement reach = new IterativeRefinement(equations, guesser, scale, scale);
    if (!reach.reach(DEFECT_OF_REACH)) {
      return Optional.empty();
    }
    DoubleDoubleVector x = guess.solution();
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double amplification = amplification(reach.solution().rounded(), x.rounded(), floor);
      double error = guess.defect() * amplification;
      if (error <= target.relative()) {
        IntFunction<WideFloat> solution =
            index -> WideFloat.of(x.get(ordered.row(index))).max(WideFloat.ZERO).multiply(unit);
        return Optional.of(new Proven<>(solution, error + roundingOfRows()));
      }
      if (!guess.reach(
          Math.max(target.relative() / amplification / 2, guess.defect() * ROUGH_DEFECT))) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Makes the scale about the solution times the diagonal, so that tiny values get a small relative
   * error. It descends by degrees, as each guess is only noise where it is far below the scale.
   */
  private boolean fitScale(IterativeRefinement guess, DoubleDoubleVector scale, double floor) {
    double[] x = guess.solution().rounded();
    boolean fits = false;
    while (!fits && guess.reach(ROUGH_DEFECT)) {
      double least =
          Arrays.stream(block.entries())
              .mapToDouble(index -> x[ordered.row(index)])
              .min()
              .orElseThrow();
      least = Math.max(Math.max(least, floor), ScaledRates.TINY);
      fits = true;
      for (int row = 0; row < x.length; row++) {
        double wanted = Math.max(Math.abs(x[row]), least) * matrix.diagonal(row);
        double allowed = scale.rounded()[row] * SCALE_DESCENT;
        scale.set(row, DD.of(Math.max(wanted, allowed)));
        fits &= wanted >= allowed;
      }
      guess.measure();
    }
    return fits;
  }

  /** By how much the error at an entry, as a share, may exceed the defect. */
  private double amplification(double[] reach, double[] x, double floor) {
    double largest = 0;
    for (int index : block.entries()) {
      int row = ordered.row(index);
      double size = Math.max(x[row], 0) + floor;
      largest = Math.max(largest, size > 0 ? reach[row] / size : Double.POSITIVE_INFINITY);
    }
    return largest / (1 - 2 * DEFECT_OF_REACH); // once for the defect, and once for rounding
  }

  /** For a closed block. */
  public Optional<Proven<WideFloat>> gain(
      IntFunction<WideFloat> earned, IntFunction<WideFloat> elapsed) {
    return matrix.isFaithful()
        ? gainByBias(scaled(earned), scaled(elapsed)).or(() -> gainByCycles(earned, elapsed))
        : Optional.empty();
  }

  /**
   * The stationary distribution gives {@code A h} the mean 0, whatever the bias h. So the gain lies
   * between the least and the greatest of {@code (earned - A h) / elapsed}.
   */
  private Optional<Proven<WideFloat>> gainByBias(Scaled earned, Scaled elapsed) {
    if (Arrays.stream(elapsed.vector.rounded()).anyMatch(time -> time < ScaledRates.TINY)) {
      return Optional.empty();
    }
    IterativeRefinement.Guesser guesser = guesser(elapsed.vector);
    IterativeRefinement guess =
        new IterativeRefinement(equations, guesser, earned.vector, elapsed.vector);
    double precision = target.relative();
    double aim = guess.defect() * Math.max(precision / 4, ROUGH_DEFECT);
    for (int attempt = 0; attempt < MOST_ATTEMPTS && guess.reach(aim); attempt++) {
      double gain = guess.gain().hi();
      if (guess.defect() <= precision * gain) {
        WideFloat value = WideFloat.of(guess.gain()).multiply(earned.unit).divide(elapsed.unit);
        return Optional.of(new Proven<>(value, guess.defect() / gain + roundingOfRows()));
      }
      aim = precision * Math.max(gain, guess.defect()) / 2;
    }
    return Optional.empty();
  }

  /** A gain too tiny for the bias to show is still what a cycle earns over how long it takes. */
  private Optional<Proven<WideFloat>> gainByCycles(
      IntFunction<WideFloat> earned, IntFunction<WideFloat> elapsed) {
    if (equations.budget().left() <= 0) {
      return Optional.empty();
    }
    int start = OccupancySample.mode(visits);
    ResidualBoundedIteration cycle =
        new ResidualBoundedIteration(
            block.renewingAt(start), rates, ErrorTarget.of(target.relative() / 2), resources);
    return cycle
        .solve(elapsed)
        .flatMap(time -> cycle.solve(earned).map(total -> ratio(total, time, start)));
  }

  private static Proven<WideFloat> ratio(
      Proven<IntFunction<WideFloat>> total, Proven<IntFunction<WideFloat>> time, int row) {
    WideFloat ratio = total.result.apply(row).divide(time.result.apply(row));
    return new Proven<>(ratio, (total.error + time.error) / (1 - time.error));
  }

  private Scaled scaled(IntFunction<WideFloat> constants) {
    long exponent =
        IntStream.range(0, block.size())
            .mapToObj(constants)
            .filter(constant -> !constant.isZero())
            .mapToLong(WideFloat::exponent)
            .max()
            .orElse(0);
    DoubleDoubleVector vector = new DoubleDoubleVector(block.size());
    for (int index = 0; index < block.size(); index++) {
      vector.set(ordered.row(index), constants.apply(index).scale(-exponent).doubleDoubleValue());
    }
    return new Scaled(vector, WideFloat.ONE.scale(exponent));
  }
}
