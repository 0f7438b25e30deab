package hornet.chain.iterative;

import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.ScaledRates;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Iterative refinement of a guess x at {@code A x + gain * scale = constants}, where the gain is 0
 * for an open block. Corrections come from {@link BiCgStab} in doubles, and whenever that stalls
 * from {@link ConjugateResiduals}. The guess and its residual are double-double numbers, and the
 * residual is worked out from the chain itself with a rigorous bound. It takes differences {@code
 * x(i) - x(j)}, so a stiff chain's nearly constant vectors lose no digits.
 */
final class IterativeRefinement {
  /** How far one correction in doubles can be hoped to bring the residual down. */
  private static final double GAIN_PER_ROUND = 1e-12;

  /** So many rounds may fail to halve the defect. */
  private static final int MOST_SETBACKS = 3;

  /** Covers the roundings of the doubles in which a bound is worked out. */
  private static final double ROUND_UP = 1 + 0x1p-40;

  /** Bounds what underflow can take from one term of a row. */
  private static final double UNDERFLOW = 1e-305;

  /** A block with what its equations share. */
  record Equations(OrderedMatrix matrix, ScaledRates rates, RowRanges rows, WorkBudget budget) {}

  /** A system in doubles, with the vectors of its fast method. */
  record Guesser(PreconditionedSystem doubles, BiCgStab fast) {}

  private final Equations system;
  private final Guesser guesser;
  private final DoubleDoubleVector constants;
  private final DoubleDoubleVector scale;
  private final DoubleDoubleVector x;
  private final double[] residual;
  private DD gain = DD.ZERO;
  private double defect;
  private boolean hasStalled;

  /** The scale is positive, and the guesser's. */
  IterativeRefinement(
      Equations system, Guesser guesser, DoubleDoubleVector constants, DoubleDoubleVector scale) {
    this.system = system;
    this.guesser = guesser;
    this.constants = constants;
    this.scale = scale;
    this.x = new DoubleDoubleVector(system.rows.size());
    this.residual = constants.rounded().clone();
    this.defect =
        system.rows.max(
                (from, to) ->
                    IntStream.range(from, to)
                        .mapToDouble(
                            row -> (Math.abs(residual[row]) + UNDERFLOW) / scale.rounded()[row])
                        .max()
                        .orElseThrow())
            * ROUND_UP;
  }

  DoubleDoubleVector solution() {
    return x;
  }

  DD gain() {
    return gain;
  }

  /** No residual is larger than this times the scale. It is NaN after an overflow. */
  double defect() {
    return defect;
  }

  /** Finds the defect anew, as after a change of the scale. */
  void measure() {
    double largest =
        system.rows.max(
            (from, to) -> {
              double most = 0;
              // In the order of the chain, which is read from memory.
              for (int index = from; index < to; index++) {
                int row = system.matrix.row(index);
                most = Math.max(most, boundResidual(index, row) / scale.rounded()[row]);
              }
              return most;
            });
    defect = largest * ROUND_UP;
  }

  /** Sets one entry of the residual, and returns a bound on its true magnitude. */
  private double boundResidual(int index, int row) {
    ComponentMatrix block = system.matrix.block();
    DD here = x.get(row);
    DD elapsed = gain.multiply(scale.get(row));
    DD start = constants.get(row).subtract(elapsed);
    double terms = Math.abs(constants.rounded()[row]) + Math.abs(elapsed.hi());
    double high = start.hi();
    double low = start.lo();
    int first = block.firstEdge(index);
    int end = block.endEdge(index);
    for (int edge = first; edge < end; edge++) {
      int column = system.matrix.column(index, edge);
      DD term = x.getOrZero(column).subtract(here).multiply(system.rates.precise(edge));
      DD sum = DD.ofSum(high, low).add(term);
      high = sum.hi();
      low = sum.lo();
      terms += Math.abs(term.hi());
    }
    residual[row] = high;
    return Math.abs(high) + (end - first + 4) * (WideFloat.ROUNDING * terms + UNDERFLOW);
  }

  /** Brings the defect down to the target, and tells whether that worked. */
  boolean reach(double target) {
    int setbacks = 0;
    while (defect > target && setbacks <= MOST_SETBACKS && system.budget.left() > 0) {
      double before = defect;
      double aim = Math.max(target / 3, defect * GAIN_PER_ROUND);
      correct(hasStalled ? new ConjugateResiduals(guesser.doubles) : guesser.fast, aim);
      if (defect > Math.max(target, before / 2)) {
        setbacks++;
        hasStalled = !hasStalled;
      }
    }
    return defect <= target;
  }

  private void correct(PreconditionedSystem.Method method, double aim) {
    PreconditionedSystem.Guess correction = guesser.doubles.guess(method, residual, aim);
    x.add(correction.x());
    gain = gain.add(correction.gain());
    measure();
  }
}
