package hornet.cli;

import hornet.base.BadInputException;
import hornet.task.EngineSettings;
import hornet.task.EngineSettings.EngineChoice;
import hornet.task.TaskListener;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which engine explores, and how far. */
final class EngineOptions {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "fast (default), or reference: the plain engine that the fast one must equal.")
  private EngineChoice choice = EngineChoice.FAST;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Stops past N states (default: " + EngineSettings.DEFAULT_MAX_STATES + ").")
  private @Nullable Long maxStates;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Long threads;

  EngineSettings settings(TaskListener listener) {
    return new EngineSettings(
        choice, positive("--max-states", maxStates), positive("--threads", threads), listener);
  }

  private static OptionalInt positive(String option, @Nullable Long value) {
    if (value != null && value < 1) {
      throw new BadInputException(option + " must be at least 1");
    }
    return value == null
        ? OptionalInt.empty()
        : OptionalInt.of((int) Math.min(value, Integer.MAX_VALUE));
  }
}
