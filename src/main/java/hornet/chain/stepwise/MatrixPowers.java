package hornet.chain.stepwise;

import hornet.chain.MarkovChain;
import hornet.chain.numeric.WideFloat;
import java.util.Arrays;

/**
 * Computes a {@link PowerSequence}. Only a window of rows, outside which all is zero, is worked on:
 * a long path then costs little more than its length.
 */
abstract class MatrixPowers implements PowerSequence {
  private final int size;
  private final boolean leaks;

  /** The first row that has an entry in this column or a later one. */
  private final int[] firstSource;

  /** The row after the last that has an entry before this column. */
  private final int[] endOfSources;

  private int from;
  private int to;

  MatrixPowers(StepMatrix matrix) {
    RelevantSubchain live = matrix.live();
    MarkovChain chain = live.chain();
    this.size = matrix.size();
    this.leaks = live.leaks();
    this.to = size;
    this.firstSource = new int[size + 1];
    this.endOfSources = new int[size + 1];
    Arrays.fill(firstSource, size);
    for (int row = 0; row < size; row++) {
      int state = live.state(row);
      if (matrix.hasIdleStep(state)) {
        noteEntry(row, row);
      }
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        noteEntry(row, live.target(edge));
      }
    }
    for (int i = 1; i <= size; i++) {
      endOfSources[i] = Math.max(endOfSources[i], endOfSources[i - 1]);
      firstSource[size - i] = Math.min(firstSource[size - i], firstSource[size - i + 1]);
    }
  }

  private void noteEntry(int row, int column) {
    if (column >= 0) {
      firstSource[column] = Math.min(firstSource[column], row);
      endOfSources[column + 1] = row + 1;
    }
  }

  @Override
  public final long step() {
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
    return cost(from, to);
  }

  @Override
  public final Bracket bracket() {
    return new Bracket(
        leaks || to - from < size ? WideFloat.ZERO : extreme(from, to, -1),
        from == to ? WideFloat.ZERO : extreme(from, to, 1),
        lost());
  }

  /** Bounds what underflow has taken from an entry so far. */
  abstract WideFloat lost();

  /** The work of multiplying some rows. */
  abstract long cost(int from, int to);

  abstract boolean isZero(int row);

  /** The greatest entry of some rows for the sign 1, and the least for -1. */
  abstract WideFloat extreme(int from, int to, int sign);

  /** Computes some rows of the next vector, whose others are zero. */
  abstract void multiply(int from, int to);

  /** Makes the next vector the current one, and clears the given rows of the old one for reuse. */
  abstract void swap(int from, int to);
}
