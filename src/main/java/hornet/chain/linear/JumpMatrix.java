package hornet.chain.linear;

import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WideRates;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The matrix A of a {@link ComponentMatrix} in machine numbers, with each row divided by its
 * state's rate of leaving. It works on differences {@code x(i) - x(j)}, so that a stiff chain's
 * nearly constant vectors lose no digits.
 */
final class JumpMatrix {
  /** Nothing smaller is trusted: its last digits could underflow. */
  static final double TINY = 1e-270;

  /** Bounds what underflow can take from a row. */
  private static final double UNDERFLOW = 1e-300;

  /** Bounds the relative error of an entry, a double with a float's correction. */
  private static final double ENTRY_ERROR = 0x1p-75;

  private static final double LEAST_PIVOT = 1e-13;

  private final int size;
  private final int[] starts;

  /** Where the part of a row begins that lies right of the diagonal. */
  private final int[] middles;

  private final int[] columns;
  private final double[] probabilities;
  private final float[] corrections;
  private final DoubleDoubleVector leaks;
  private final WideFloat[] leavingRates;
  private final double[] inversePivots;
  private boolean isFaithful = true;

  JumpMatrix(ComponentMatrix block, WideRates rates) {
    size = block.size();
    starts = new int[size + 1];
    middles = new int[size];
    columns = new int[block.edges()];
    probabilities = new double[columns.length];
    corrections = new float[columns.length];
    leaks = new DoubleDoubleVector(size);
    leavingRates = new WideFloat[size];
    inversePivots = new double[size];
    for (int row = 0; row < size; row++) {
      leavingRates[row] = rates.leaving(block.state(row));
      fill(row, block, rates);
      inversePivots[row] = 1 / pivot(row);
    }
  }

  private void fill(int row, ComponentMatrix block, WideRates rates) {
    int next = starts[row];
    middles[row] = next;
    WideFloat inverse = WideFloat.ONE.divide(leavingRates[row]);
    for (int edge = block.firstEdge(row); edge < block.endEdge(row); edge++) {
      int column = block.target(row, edge);
      if (column == row) {
        continue;
      }
      DD probability = rates.of(edge).multiply(inverse).doubleDoubleValue();
      isFaithful &= probability.hi() >= TINY;
      if (column == ComponentMatrix.OUTSIDE) {
        leaks.set(row, leaks.get(row).add(probability));
      } else {
        columns[next] = column;
        probabilities[next] = probability.hi();
        corrections[next++] = (float) (probability.lo() / probability.hi());
        middles[row] = column < row ? next : middles[row];
      }
    }
    starts[row + 1] = next;
  }

  /** The diagonal of an incomplete LU factorisation that changes nothing else. */
  private double pivot(int row) {
    double pivot = 1;
    for (int k = starts[row]; k < middles[row]; k++) {
      int earlier = columns[k];
      int back = Arrays.binarySearch(columns, middles[earlier], starts[earlier + 1], row);
      pivot -= back < 0 ? 0 : probabilities[k] * probabilities[back] * inversePivots[earlier];
    }
    return Math.max(pivot, LEAST_PIVOT);
  }

  int size() {
    return size;
  }

  /** The operations in one pass over it. */
  long cost() {
    return starts[size] + 4L * size;
  }

  /** Whether every probability lies within the range of doubles. */
  boolean isFaithful() {
    return isFaithful;
  }

  /** How far the rounding of its rows, constants included, can move a solution, as a share. */
  double error() {
    return 4 * (size * ENTRY_ERROR + columns.length * WideFloat.ROUNDING);
  }

  /** A constant of the block, divided like its row. */
  WideFloat normalised(int row, WideFloat constant) {
    return constant.divide(leavingRates[row]);
  }

  /** Sets the product to A x. */
  void multiply(double[] x, double[] product) {
    double[] leak = leaks.rounded();
    for (int row = 0; row < size; row++) {
      double here = x[row];
      double sum = leak[row] * here;
      for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
        sum += probabilities[k] * (here - x[columns[k]]);
      }
      product[row] = sum;
    }
  }

  /** Sets x to a rough solution of A x = constants, by one sweep down and one up. */
  void precondition(double[] constants, double[] x) {
    for (int row = 0; row < size; row++) {
      double sum = constants[row];
      for (int k = starts[row], end = middles[row]; k < end; k++) {
        sum += probabilities[k] * x[columns[k]];
      }
      x[row] = sum * inversePivots[row];
    }
    for (int row = size - 1; row >= 0; row--) {
      double sum = 0;
      for (int k = middles[row], end = starts[row + 1]; k < end; k++) {
        sum += probabilities[k] * x[columns[k]];
      }
      x[row] += sum * inversePivots[row];
    }
  }

  /**
   * Sets one entry of the residual {@code constant - A x}, computed in double-double numbers, and
   * returns a bound on its true magnitude.
   */
  double residual(int row, DD constant, DoubleDoubleVector x, double[] residual) {
    DD here = x.get(row);
    DD lost = leaks.get(row).multiply(here);
    double terms = Math.abs(constant.hi()) + Math.abs(lost.hi());
    DD start = constant.subtract(lost);
    double high = start.hi();
    double low = start.lo();
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      DD probability = DD.ofSum(probabilities[k], probabilities[k] * corrections[k]);
      DD term = x.get(columns[k]).subtract(here).multiply(probability);
      DD sum = DD.ofSum(high, low).add(term);
      high = sum.hi();
      low = sum.lo();
      terms += Math.abs(term.hi());
    }
    residual[row] = high;
    return Math.abs(high)
        + (starts[row + 1] - starts[row] + 4) * WideFloat.ROUNDING * terms
        + UNDERFLOW;
  }

  /** A state that is visited often, judged by so many sweeps of the balance equations. */
  int frequentState(int sweeps) {
    double[] mass = new double[size];
    double[] moved = new double[size];
    Arrays.fill(mass, 1);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int row = 0; row < size; row++) {
        moved[row] = moved[row] / 2 + mass[row];
        for (int k = starts[row]; k < starts[row + 1]; k++) {
          mass[columns[k]] += mass[row] * probabilities[k];
        }
        mass[row] = 0;
      }
    }
    int best = 0;
    for (int row = 1; row < size; row++) {
      best = moved[row] > moved[best] ? row : best;
    }
    return best;
  }
}
