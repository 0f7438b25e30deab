package hornet.chain.iterative;

import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.ScaledRates;
import hornet.chain.numeric.SparseMatrix;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The matrix A of a {@link hornet.chain.graph.ComponentMatrix} in doubles, with a diagonal
 * incomplete LU factorisation {@code (D - L) / D * (D - U)} as its preconditioner. L and U hold the
 * rates to earlier and to later rows of the same {@linkplain RowRanges range}, so this is a
 * Gauss-Seidel sweep down and one up. By Eisenstat's trick the preconditioned matrix costs no more
 * to apply than A. It serves only to guess.
 */
final class IncompleteLu {
  /** As a share of the diagonal. A closed block is singular, so its last pivot may be 0. */
  private static final double LEAST_PIVOT = 1e-8;

  /** The rates out of one range, by row within it: to its earlier rows, its later, and others. */
  private record Triangles(SparseMatrix lower, SparseMatrix upper, SparseMatrix across) {}

  private final RowRanges rows;
  private final Triangles[] triangles;
  private final double[] diagonal;
  private final double[] inversePivots;
  private final long cost;
  private final AtomicBoolean hasTinyRate = new AtomicBoolean();

  IncompleteLu(OrderedMatrix matrix, ScaledRates rates, RowRanges rows) {
    ComponentMatrix block = matrix.block();
    this.rows = rows;
    this.triangles = new Triangles[rows.count()];
    this.diagonal = new double[block.size()];
    this.inversePivots = new double[block.size()];
    this.cost = block.edges() + 4L * block.size();
    rows.forEach(
        (range, from, to) -> {
          triangles[range] = split(matrix, rates, from, to);
          for (int row = from; row < to; row++) {
            inversePivots[row] = 1 / pivot(triangles[range], from, row);
          }
        });
  }

  private Triangles split(OrderedMatrix matrix, ScaledRates rates, int from, int to) {
    ComponentMatrix block = matrix.block();
    int[] counts = new int[4];
    for (int index = 0; index < block.size(); index++) {
      int row = matrix.row(index);
      int end = row >= from && row < to ? block.endEdge(index) : 0;
      for (int edge = block.firstEdge(index); edge < end; edge++) {
        counts[side(row, matrix.column(index, edge), from, to)]++;
      }
    }
    SparseMatrix.Builder[] sides = new SparseMatrix.Builder[3];
    Arrays.setAll(sides, side -> new SparseMatrix.Builder(to - from, counts[side]));
    for (int row = from; row < to; row++) {
      int index = matrix.index(row);
      for (int edge = block.firstEdge(index), end = block.endEdge(index); edge < end; edge++) {
        int column = matrix.column(index, edge);
        int side = side(row, column, from, to);
        double rate = rates.rounded(edge);
        diagonal[row] += column == row ? 0 : rate;
        if (rate < ScaledRates.TINY) {
          hasTinyRate.set(true);
        }
        if (side < sides.length) {
          sides[side].add(column, rate);
        }
      }
      for (SparseMatrix.Builder side : sides) {
        side.endRow();
      }
    }
    return new Triangles(sides[0].build(), sides[1].build(), sides[2].build());
  }

  /** Which of the {@link Triangles} holds an entry, or 3 if none does. */
  private static int side(int row, int column, int from, int to) {
    if (column == row || column == ComponentMatrix.OUTSIDE) {
      return 3;
    }
    return column < from || column >= to ? 2 : column < row ? 0 : 1;
  }

  private double pivot(Triangles own, int from, int row) {
    double pivot = diagonal[row];
    for (int k = own.lower.start(row - from); k < own.lower.start(row - from + 1); k++) {
      int earlier = own.lower.column(k);
      double back = 0;
      for (int j = own.upper.start(earlier - from); j < own.upper.start(earlier - from + 1); j++) {
        back = own.upper.column(j) == row ? own.upper.entry(j) : back;
      }
      pivot -= own.lower.entry(k) * inversePivots[earlier] * back;
    }
    return Math.max(pivot, LEAST_PIVOT * diagonal[row]);
  }

  /** Whether every rate lies within the range of doubles. */
  boolean isFaithful() {
    return !hasTinyRate.get();
  }

  /** The operations in one pass over it. */
  long cost() {
    return cost;
  }

  /** A row's rate of leaving its state. */
  double diagonal(int row) {
    return diagonal[row];
  }

  /** Turns a residual into one of the preconditioned system: it divides by {@code D - L}. */
  void sweepDown(double[] x) {
    rows.forEach(
        (range, from, to) -> {
          SparseMatrix lower = triangles[range].lower;
          for (int row = from; row < to; row++) {
            x[row] = (x[row] + lower.dot(row - from, x)) * inversePivots[row];
          }
        });
  }

  /**
   * Turns a solution of the preconditioned system into one of A: it divides by {@code 1 - U / D}.
   */
  void sweepUp(double[] y, double[] x) {
    rows.forEach(
        (range, from, to) -> {
          SparseMatrix upper = triangles[range].upper;
          for (int row = to - 1; row >= from; row--) {
            x[row] = y[row] + upper.dot(row - from, x) * inversePivots[row];
          }
        });
  }

  /** Sets two vectors whose sum is the preconditioned matrix times y. */
  void multiply(double[] y, double[] up, double[] down) {
    sweepUp(y, up);
    rows.forEach(
        (range, from, to) -> {
          SparseMatrix lower = triangles[range].lower;
          SparseMatrix across = triangles[range].across;
          for (int row = from; row < to; row++) {
            double rest = diagonal[row] * up[row] - across.dot(row - from, up);
            down[row] =
                y[row] - 2 * up[row] + (rest + lower.dot(row - from, down)) * inversePivots[row];
          }
        });
  }
}
