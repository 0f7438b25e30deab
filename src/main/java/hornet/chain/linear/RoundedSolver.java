package hornet.chain.linear;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.graph.ComponentMatrix;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.iterative.ResidualBoundedIteration;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ScaledRates;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WideRates;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves in {@link WideFloat} numbers and keeps account of the error. A small, sparse or banded
 * block is eliminated. Any other is iterated on, and eliminated after all if that proves nothing.
 *
 * <p>By the matrix-tree theorem a solution is a ratio of two sums of products, with one factor from
 * each row and no negative one. To change a row by a small share thus changes the solution by at
 * most twice that share. Each rounding is such a change, so the errors merely add up.
 */
final class RoundedSolver implements ComponentSolver<WideFloat> {
  private static final long QUICK_WORK = 40_000_000;
  private static final int QUICK_UPDATES_PER_EDGE = 30;
  private static final int SMALL_BLOCK = 500;
  private static final int FEW_EDGES_PER_STATE = 3;
  private static final int NARROW_BAND = 10;
  private static final int MANY_EDGES = 2_000_000;
  private static final long LAST_RESORT_WORK = 50_000_000_000L;

  private final WideRates rates;
  private final double precisionPerState;
  private final WideFloat floor;
  private final SolverResources resources;
  private @Nullable ScaledRates scaledRates;
  private long roundings;
  private double iterationError;

  RoundedSolver(
      StronglyConnectedComponents components, ErrorTarget tolerance, SolverResources resources) {
    this.rates = new WideRates(components.chain());
    this.floor = tolerance.floor();
    this.precisionPerState = tolerance.relative() / Math.max(1, components.states());
    this.resources = resources;
  }

  /** For numbers that it has given. Only iteration makes use of the floor. */
  Approximation approximation(IntFunction<WideFloat> values) {
    return new Approximation(
        values, error(), iterationError == 0 ? WideFloat.ZERO : floor.multiply(error()));
  }

  /**
   * Bounds the error of every number that it has given, as a share of the number plus the floor.
   */
  double error() {
    return Math.expm1(iterationError + 8 * WideFloat.ROUNDING * roundings) * (1 + 0x1p-40);
  }

  @Override
  public IntFunction<WideFloat> solve(ComponentMatrix block, List<WideFloat> constants) {
    return bestWay(
        block,
        factors -> factors.solve(constants)::get,
        () -> iteration(block).solve(constants::get).map(this::account));
  }

  @Override
  public WideFloat gain(
      ComponentMatrix block, IntFunction<WideFloat> earned, IntFunction<WideFloat> elapsed) {
    return bestWay(
        block.renewingAt(0),
        cycle ->
            divide(
                cycle.solve(block.column(earned)).get(0),
                cycle.solve(block.column(elapsed)).get(0)),
        () -> iteration(block).gain(earned, elapsed).map(this::account));
  }

  private <R> R bestWay(
      ComponentMatrix block,
      Function<LuFactors<WideFloat>, R> eliminated,
      Supplier<Optional<R>> iterated) {
    long quick =
        QUICK_WORK + (long) QUICK_UPDATES_PER_EDGE * GthElimination.UPDATE_COST * block.edges();
    Optional<LuFactors<WideFloat>> factors =
        looksCheapToEliminate(block) ? eliminate(block, quick) : Optional.empty();
    return factors
        .map(eliminated)
        .or(iterated)
        .or(
            () ->
                isPlainlyTooDense(block)
                    ? Optional.empty()
                    : eliminate(block, LAST_RESORT_WORK).map(eliminated))
        .orElseThrow(() -> tooHard(block));
  }

  /** Whether elimination looks cheap enough to be worth the memory of a try. */
  private static boolean looksCheapToEliminate(ComponentMatrix block) {
    long inner = 0;
    long far = 0;
    for (int index = 0; index < block.size(); index++) {
      for (int edge = block.firstEdge(index); edge < block.endEdge(index); edge++) {
        int target = block.target(index, edge);
        if (target != ComponentMatrix.OUTSIDE && target != index) {
          inner++;
          far += Math.abs(target - index) > NARROW_BAND ? 1 : 0;
        }
      }
      if (inner > (long) FEW_EDGES_PER_STATE * block.size() && far > block.size() / NARROW_BAND) {
        return block.size() <= SMALL_BLOCK;
      }
    }
    return true;
  }

  /**
   * Elimination would find out only after minutes and gigabytes. States are numbered breadth first,
   * so an edge spans about one level, which separates the block and ends as a full matrix.
   */
  private static boolean isPlainlyTooDense(ComponentMatrix block) {
    int edges = block.edges();
    if (edges < MANY_EDGES || looksCheapToEliminate(block)) {
      return false;
    }
    double span = 0;
    for (int index = 0; index < block.size(); index++) {
      for (int edge = block.firstEdge(index); edge < block.endEdge(index); edge++) {
        int target = block.target(index, edge);
        span += target == ComponentMatrix.OUTSIDE ? 0 : Math.abs(target - index);
      }
    }
    return Math.pow(span / edges, 3) / 3 * GthElimination.UPDATE_COST > LAST_RESORT_WORK;
  }

  private Optional<LuFactors<WideFloat>> eliminate(ComponentMatrix block, long work) {
    return GthElimination.factor(block, this, resources.budget(work));
  }

  private ResidualBoundedIteration iteration(ComponentMatrix block) {
    if (scaledRates == null) {
      scaledRates = new ScaledRates(block.chain());
    }
    return new ResidualBoundedIteration(
        block, scaledRates, new ErrorTarget(precisionPerState * block.size(), floor), resources);
  }

  private <R> R account(ResidualBoundedIteration.Proven<R> proven) {
    iterationError += proven.error();
    return proven.result();
  }

  private static LimitException tooHard(ComponentMatrix block) {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "the error cannot be met on a component of %,d states: iteration proves too little, and"
                + " elimination passes the limit of %d billion operations",
            block.size(),
            LAST_RESORT_WORK / 1_000_000_000),
        new Remedy("try {}", Setting.LUMPING));
  }

  @Override
  public WideFloat zero() {
    return WideFloat.ZERO;
  }

  @Override
  public WideFloat of(Rational number) {
    roundings++;
    return rates.round(number);
  }

  @Override
  public WideFloat add(WideFloat a, WideFloat b) {
    roundings++;
    return a.add(b);
  }

  @Override
  public WideFloat multiply(WideFloat a, WideFloat b) {
    roundings++;
    return a.multiply(b);
  }

  @Override
  public WideFloat divide(WideFloat a, WideFloat b) {
    roundings++;
    return a.divide(b);
  }
}
