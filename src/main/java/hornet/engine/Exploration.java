package hornet.engine;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Progress;
import java.util.function.Consumer;

/**
 * How to explore.
 *
 * @param maxStates finding more states than this is a {@link hornet.base.LimitException}
 * @param depth the most steps to take from the initial state
 * @param threads how many to use at most; the result does not depend on it
 * @param warnings hears of each slip that exploring shows, once
 */
public record Exploration(
    int maxStates, int depth, int threads, Progress progress, Consumer<Diagnostic> warnings) {

  public static final int DEFAULT_MAX_STATES = 20_000_000;

  public Exploration {
    if (maxStates < 1) {
      throw new BadInputException("the limit on states must be at least 1");
    }
  }

  /** The whole chain, quietly, on every core. */
  public static Exploration defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Exploration(
        DEFAULT_MAX_STATES, Integer.MAX_VALUE, cores, Progress.SILENT, warning -> {});
  }

  public Exploration withMaxStates(int limit) {
    return new Exploration(limit, depth, threads, progress, warnings);
  }

  public Exploration withDepth(int steps) {
    return new Exploration(maxStates, steps, threads, progress, warnings);
  }

  public Exploration withThreads(int count) {
    return new Exploration(maxStates, depth, count, progress, warnings);
  }

  public Exploration withProgress(Progress listener) {
    return new Exploration(maxStates, depth, threads, listener, warnings);
  }

  public Exploration withWarnings(Consumer<Diagnostic> listener) {
    return new Exploration(maxStates, depth, threads, progress, listener);
  }
}
