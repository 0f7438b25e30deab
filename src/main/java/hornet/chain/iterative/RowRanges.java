package hornet.chain.iterative;

import hornet.chain.numeric.SolverResources;
import java.util.Arrays;

/**
 * The rows of a block, cut into ranges that threads work on side by side. The cut depends on the
 * size alone, and what the ranges give is combined in their order, so every thread count gives the
 * same bits.
 */
final class RowRanges {
  /** With fewer rows than this, a thread costs more to wake than it saves. */
  private static final int LEAST_ROWS = 20_000;

  /** Each further range costs the preconditioner some of its effect. */
  private static final int MOST_RANGES = 2;

  /** Work on the rows from one up to another. */
  @FunctionalInterface
  interface Task {
    void run(int range, int from, int to);
  }

  /** The same, with a result. */
  @FunctionalInterface
  interface Reduction {
    double over(int from, int to);
  }

  private final int size;
  private final int count;
  private final SolverResources resources;

  RowRanges(int size, SolverResources resources) {
    this.size = size;
    this.count = Math.max(1, Math.min(MOST_RANGES, size / LEAST_ROWS));
    this.resources = resources;
  }

  int size() {
    return size;
  }

  int count() {
    return count;
  }

  void forEach(Task task) {
    resources.inParallel(count, range -> task.run(range, start(range), start(range + 1)));
  }

  double sum(Reduction reduction) {
    return Arrays.stream(each(reduction)).sum();
  }

  /** It is NaN if one of the results is. */
  double max(Reduction reduction) {
    return Arrays.stream(each(reduction)).max().orElseThrow();
  }

  private double[] each(Reduction reduction) {
    double[] results = new double[count];
    forEach((range, from, to) -> results[range] = reduction.over(from, to));
    return results;
  }

  private int start(int range) {
    return (int) ((long) size * range / count);
  }
}
