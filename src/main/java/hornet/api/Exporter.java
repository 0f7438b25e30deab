package hornet.api;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.catalogue.Backends;
import hornet.base.Setting;
import hornet.task.EngineSettings;
import hornet.task.ExportTask;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Translates models for another tool. The files denote exactly the model's chain; where the target
 * cannot express it, there is a {@link HornetException} and no file.
 */
public final class Exporter {
  /** What to write. Later releases may add targets. */
  public enum Target {
    /** A rewrite theory. It is the only target that takes a model with infinitely many nets. */
    MAUDE("maude", "theory"),
    /** A model in the PRISM language, and its properties. */
    PRISM("prism", "language"),
    /** The chain in PRISM's explicit files, and its properties. */
    PRISM_EXPLICIT("prism", "explicit"),
    /** A GSPN. */
    GREATSPN("greatspn", "plain"),
    /** A symmetric net in the shape of the system net. */
    GREATSPN_COLOURED("greatspn", "coloured");

    private final String backend;
    private final String form;

    Target(String backend, String form) {
      this.backend = backend;
      this.form = form;
    }
  }

  private final ExportTask task;
  private final Optional<TimeMode> mode;

  private Exporter(ExportTask task, Optional<TimeMode> mode) {
    this.task = task;
    this.mode = mode;
  }

  /** In each model's own time mode, with the usual limit on states. */
  public static Exporter to(Target target) {
    Backend backend = Backends.BUILT_IN.named(target.backend, Setting.BACKENDS);
    ExportForm form = backend.form(target.form).orElseThrow();
    return new Exporter(
        new ExportTask(
            backend, form, EngineSettings.QUIET, Templates.builtIn(), Set.of(), List.of()),
        Optional.empty());
  }

  /** It matters to PRISM alone: the other targets hold the rates. */
  public Exporter withTime(TimeMode other) {
    return new Exporter(task, Optional.of(other));
  }

  /** The most states to explore, where the translation has to. */
  public Exporter withMaxStates(int limit) {
    return with(() -> task.withEngine(task.engine().withMaxStates(limit)));
  }

  /** Whether {@link Target#PRISM_EXPLICIT} lumps the states that no property tells apart. */
  public Exporter withLumping(boolean lumps) {
    return with(() -> task.with(Setting.LUMPING, lumps));
  }

  /** Leaves one more constant for the tool to set, under its own name. */
  public Exporter withOpenConstant(String name) {
    return with(() -> task.withOpenConstant(name));
  }

  /** Whether {@link Target#PRISM_EXPLICIT} lists one state for each orbit of the symmetries. */
  public Exporter withSymmetry(boolean usesSymmetry) {
    return with(() -> task.with(Setting.SYMMETRY, usesSymmetry));
  }

  /** Prefers the templates in this folder, which is laid out like Hornet's own. */
  public Exporter withTemplates(Path folder) {
    return with(() -> task.withTemplates(Templates.overriddenBy(folder)));
  }

  /** The listener hears, for example, that a net is larger than the target's solvers take. */
  public Exporter withWarnings(Consumer<String> listener) {
    return with(() -> task.withEngine(task.engine().withListener(Warnings.to(listener))));
  }

  /** Writes all of the files or none into a folder, which it creates, and returns their paths. */
  public List<Path> write(HornetModel model, Path folder) {
    return HornetException.around(() -> task.run(model.input(mode), folder));
  }

  private Exporter with(Supplier<ExportTask> other) {
    return new Exporter(HornetException.around(other), mode);
  }
}
