package hornet.api;

import hornet.backend.catalogue.Backends;
import hornet.task.EngineSettings;
import hornet.task.ToolSettings;
import hornet.task.VerifyTask;
import hornet.template.Templates;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs the real tools on a model's exports, and holds what they build against the engine. */
public final class Verifier {
  private final VerifyTask task;
  private final Optional<TimeMode> mode;
  private final boolean needsAll;

  private Verifier(VerifyTask task, Optional<TimeMode> mode, boolean needsAll) {
    this.task = task;
    this.mode = mode;
    this.needsAll = needsAll;
  }

  /** With every backend that is installed, in each model's own time mode. */
  public static Verifier standard() {
    return new Verifier(
        new VerifyTask(Backends.BUILT_IN, EngineSettings.QUIET, ToolSettings.standard()),
        Optional.empty(),
        false);
  }

  /** Runs only these, such as {@code maude}, and confirms nothing unless all are installed. */
  public Verifier withBackends(List<String> names) {
    Backends backends = HornetException.around(() -> Backends.BUILT_IN.only(names));
    return new Verifier(
        new VerifyTask(backends, task.engine(), task.tools()), mode, !names.isEmpty());
  }

  public Verifier withTime(TimeMode other) {
    return new Verifier(task, Optional.of(other), needsAll);
  }

  /** For each run of a tool; by default ten minutes. */
  public Verifier withTimeout(Duration limit) {
    return HornetException.around(() -> with(task.engine(), task.tools().withTimeout(limit)));
  }

  /** Checks the exports that the templates in this folder give. */
  public Verifier withTemplates(Path folder) {
    return HornetException.around(
        () -> with(task.engine(), task.tools().withTemplates(Templates.overriddenBy(folder))));
  }

  public Verifier withMaxStates(int limit) {
    return HornetException.around(() -> with(task.engine().withMaxStates(limit), task.tools()));
  }

  public Verifier withWarnings(Consumer<String> listener) {
    return with(task.engine().withListener(Warnings.to(listener)), task.tools());
  }

  /** A tool that is missing, fails or differs is no exception, but part of the outcome. */
  public Verification verify(HornetModel model) {
    return new Verification(HornetException.around(() -> task.run(model.input(mode))), needsAll);
  }

  private Verifier with(EngineSettings engine, ToolSettings tools) {
    return new Verifier(new VerifyTask(task.backends(), engine, tools), mode, needsAll);
  }
}
