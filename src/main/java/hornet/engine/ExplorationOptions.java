package hornet.engine;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.ProgressListener;
import hornet.symmetry.ModelSymmetry;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How to explore.
 *
 * @param maxStates finding more tangible states than this is a {@link hornet.base.LimitException}
 * @param depth the most steps to take from an initial state; immediate firings are none
 * @param threads how many to use at most; the result does not depend on it
 * @param warnings hears of each likely mistake that exploring shows, once
 * @param symmetry of the model to be explored, if only one state of each orbit is to be kept
 */
public record ExplorationOptions(
    int maxStates,
    int depth,
    int threads,
    ProgressListener progress,
    Consumer<Diagnostic> warnings,
    Optional<ModelSymmetry> symmetry) {

  public static final int DEFAULT_MAX_STATES = 20_000_000;

  public ExplorationOptions {
    if (maxStates < 1) {
      throw new BadInputException("the limit on states must be at least 1");
    }
  }

  /** The whole chain, quietly, on every core. */
  public static ExplorationOptions defaults() {
    int cores = Runtime.getRuntime().availableProcessors();
    return new ExplorationOptions(
        DEFAULT_MAX_STATES,
        Integer.MAX_VALUE,
        cores,
        ProgressListener.SILENT,
        warning -> {},
        Optional.empty());
  }

  public ExplorationOptions withMaxStates(int limit) {
    return new ExplorationOptions(limit, depth, threads, progress, warnings, symmetry);
  }

  public ExplorationOptions withDepth(int steps) {
    return new ExplorationOptions(maxStates, steps, threads, progress, warnings, symmetry);
  }

  public ExplorationOptions withThreads(int count) {
    return new ExplorationOptions(maxStates, depth, count, progress, warnings, symmetry);
  }

  public ExplorationOptions withProgress(ProgressListener listener) {
    return new ExplorationOptions(maxStates, depth, threads, listener, warnings, symmetry);
  }

  public ExplorationOptions withWarnings(Consumer<Diagnostic> listener) {
    return new ExplorationOptions(maxStates, depth, threads, progress, listener, symmetry);
  }

  public ExplorationOptions withSymmetry(ModelSymmetry found) {
    return new ExplorationOptions(
        maxStates, depth, threads, progress, warnings, Optional.of(found));
  }

  /** Whether the states explored so far are the model's own, and not mere representatives. */
  public boolean keepsEveryState() {
    return symmetry.filter(ModelSymmetry::isFound).isEmpty();
  }
}
