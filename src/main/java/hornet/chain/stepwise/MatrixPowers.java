package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import java.util.Arrays;

/**
 * The vectors f, P f, P^2 f and so on, one at a time. Only a window of rows, outside which all is
 * zero, is worked on: a long path then costs little more than its length.
 */
abstract class MatrixPowers {
  private final StepMatrix matrix;
  private final boolean leaks;

  /** The first row that has an entry in this column or a later one. */
  private final int[] firstSource;

  /** The row after the last that has an entry before this column. */
  private final int[] endOfSources;

  private int from;
  private int to;

  MatrixPowers(StepMatrix matrix) {
    int size = matrix.size();
    this.matrix = matrix;
    this.leaks = matrix.leaks();
    this.to = size;
    this.firstSource = new int[size + 1];
    this.endOfSources = new int[size + 1];
    Arrays.fill(firstSource, size);
    for (int row = 0; row < size; row++) {
      for (int k = matrix.starts()[row]; k < matrix.starts()[row + 1]; k++) {
        int column = matrix.columns()[k];
        firstSource[column] = Math.min(firstSource[column], row);
        endOfSources[column + 1] = row + 1;
      }
    }
    for (int i = 1; i <= size; i++) {
      endOfSources[i] = Math.max(endOfSources[i], endOfSources[i - 1]);
      firstSource[size - i] = Math.min(firstSource[size - i], firstSource[size - i + 1]);
    }
  }

  final StepMatrix matrix() {
    return matrix;
  }

  /** Moves on to the next vector, and returns the work that it took. */
  final long step() {
    while (from < to && isZero(from)) {
      from++;
    }
    while (from < to && isZero(to - 1)) {
      to--;
    }
    int first = firstSource[from];
    int end = from == to ? first : Math.max(first, endOfSources[to]);
    multiply(first, end);
    swap(from, to);
    from = first;
    to = end;
    return costOfEntry() * (matrix.starts()[to] - matrix.starts()[from] + 2L * (to - from));
  }

  /** No entry of a later vector is smaller. */
  final WideFloat floor() {
    return leaks || to - from < matrix.size() ? WideFloat.ZERO : extreme(from, to, -1);
  }

  /** No entry of a later vector is greater. */
  final WideFloat ceiling() {
    return from == to ? WideFloat.ZERO : extreme(from, to, 1);
  }

  /** The entry of the initial state. */
  abstract WideFloat initial();

  /** Bounds the relative error that one step adds. */
  abstract double errorPerStep();

  /** Bounds what underflow has taken from an entry so far. */
  abstract WideFloat lost();

  abstract int costOfEntry();

  abstract boolean isZero(int row);

  /** The greatest entry of some rows for the sign 1, and the least for -1. */
  abstract WideFloat extreme(int from, int to, int sign);

  /** Computes some rows of the next vector, whose others are zero. */
  abstract void multiply(int from, int to);

  /** Makes the next vector the current one, and clears the given rows of the old one for reuse. */
  abstract void swap(int from, int to);
}
