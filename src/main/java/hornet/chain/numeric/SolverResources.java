package hornet.chain.numeric;

import hornet.base.ProgressListener;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What the solvers may use. Work is cut into parts by its size alone, and the threads only share
 * the parts out, so no result depends on their number.
 */
public record SolverResources(int threads, ProgressListener progress) {
  public static final SolverResources SEQUENTIAL = new SolverResources(1, ProgressListener.SILENT);

  public WorkBudget budget(long limit) {
    return new WorkBudget(limit, progress);
  }

  /** Does the parts from 0 up to a count, in any order, and returns when all are done. */
  public void inParallel(int parts, IntConsumer part) {
    int workers = Math.min(threads, parts);
    if (workers <= 1) {
      for (int index = 0; index < parts; index++) {
        part.accept(index);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, workers)
        .parallel()
        .forEach(
            worker -> {
              for (int index = next.getAndIncrement();
                  index < parts;
                  index = next.getAndIncrement()) {
                part.accept(index);
              }
            });
  }
}
