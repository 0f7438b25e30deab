package hornet.cli;

import hornet.base.BadInputException;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.engine.reference.ReferenceEngine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which engine explores, and how far. */
final class EngineOptions {
  private enum Choice {
    FAST,
    REFERENCE
  }

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "fast (default), or reference: the plain engine that the fast one must equal.")
  private Choice choice = Choice.FAST;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Stops past N states (default: " + ExplorationOptions.DEFAULT_MAX_STATES + ").")
  private @Nullable Long maxStates;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Long threads;

  Engine engine() {
    return choice == Choice.FAST ? new FastEngine() : new ReferenceEngine();
  }

  ExplorationOptions exploration(Terminal terminal) {
    return exploration(terminal, ExplorationOptions.DEFAULT_MAX_STATES);
  }

  /** For a command with a default limit of its own. */
  ExplorationOptions exploration(Terminal terminal, int defaultMaxStates) {
    ExplorationOptions defaults = ExplorationOptions.defaults();
    return defaults
        .withMaxStates(positive("--max-states", maxStates, defaultMaxStates))
        .withThreads(positive("--threads", threads, defaults.threads()))
        .withProgress(terminal)
        .withWarnings(terminal::warn);
  }

  private static int positive(String option, @Nullable Long value, int otherwise) {
    if (value != null && value < 1) {
      throw new BadInputException(option + " must be at least 1");
    }
    return value == null ? otherwise : (int) Math.min(value, Integer.MAX_VALUE);
  }
}
