package hornet.task;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.engine.reference.ReferenceEngine;
import hornet.symmetry.ModelSymmetry;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Which engine a task explores with, and how far.
 *
 * @param maxStates if empty, each task has a limit of its own
 * @param threads if empty, one for each core
 */
public record EngineSettings(
    EngineChoice choice, OptionalInt maxStates, OptionalInt threads, TaskListener listener) {
  /** The implementations of the firing rule. */
  public enum EngineChoice {
    FAST,
    REFERENCE
  }

  public static final int DEFAULT_MAX_STATES = ExplorationOptions.DEFAULT_MAX_STATES;

  public static final EngineSettings QUIET =
      new EngineSettings(
          EngineChoice.FAST, OptionalInt.empty(), OptionalInt.empty(), diagnostic -> {});

  public EngineSettings {
    if (maxStates.orElse(1) < 1) {
      throw new BadInputException(Setting.MAX_STATES, "the limit on states must be at least 1");
    }
  }

  public EngineSettings withMaxStates(int limit) {
    return new EngineSettings(choice, OptionalInt.of(limit), threads, listener);
  }

  public EngineSettings withListener(TaskListener other) {
    return new EngineSettings(choice, maxStates, threads, other);
  }

  Engine engine() {
    return choice == EngineChoice.FAST ? new FastEngine() : new ReferenceEngine();
  }

  /** Does some work with one state for each orbit, and then says what the symmetry was. */
  <T> T underSymmetry(
      ModelSymmetry symmetry, ExplorationOptions options, Function<ExplorationOptions, T> work) {
    try {
      return work.apply(options.withSymmetry(symmetry));
    } finally {
      listener.show(Diagnostic.note(SourcePosition.NONE, "symmetry: " + symmetry.describe()));
    }
  }

  ExplorationOptions exploration() {
    return exploration(DEFAULT_MAX_STATES);
  }

  ExplorationOptions exploration(int defaultMaxStates) {
    ExplorationOptions defaults = ExplorationOptions.defaults();
    return defaults
        .withMaxStates(maxStates.orElse(defaultMaxStates))
        .withThreads(threads.orElse(defaults.threads()))
        .withProgress(listener)
        .withWarnings(listener::warn);
  }
}
