package hornet.api;

import hornet.backend.greatspn.net.GreatSpnExport;
import hornet.backend.maude.theory.MaudeTheory;
import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.explicit.PrismProperties;
import hornet.backend.prism.explicit.StrayRewardFiles;
import hornet.backend.prism.language.PrismModel;
import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.flat.Flattening;
import hornet.model.Model;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Translates models for another tool. The files denote exactly the model's chain; where the target
 * cannot express it, there is a {@link HornetException} and no file.
 */
public final class Exporter {
  /** What to write. Later releases may add targets. */
  public enum Target {
    /** A rewrite theory. It is the only target that takes a model with infinitely many nets. */
    MAUDE,
    /** A model in the PRISM language, and its properties. */
    PRISM,
    /** The chain in PRISM's explicit files, and its properties. */
    PRISM_EXPLICIT,
    /** A GSPN. */
    GREATSPN,
    /** A symmetric net in the shape of the system net. */
    GREATSPN_COLOURED
  }

  private static final Engine ENGINE = new FastEngine();

  private final Target target;
  private final TimeMode mode;
  private final ExplorationOptions exploration;

  private Exporter(Target target, TimeMode mode, ExplorationOptions exploration) {
    this.target = target;
    this.mode = mode;
    this.exploration = exploration;
  }

  /** In discrete time, with the command line's limit on states. */
  public static Exporter to(Target target) {
    int limit =
        target == Target.PRISM_EXPLICIT
            ? ExplorationOptions.DEFAULT_MAX_STATES
            : Flattening.DEFAULT_MAX_STATES;
    return new Exporter(
        target, TimeMode.DISCRETE, ExplorationOptions.defaults().withMaxStates(limit));
  }

  /** It matters to PRISM alone: the other targets hold the rates. */
  public Exporter withTime(TimeMode other) {
    return new Exporter(target, other, exploration);
  }

  /** The most states to explore, where the translation has to. */
  public Exporter withMaxStates(int limit) {
    return HornetException.around(
        () -> new Exporter(target, mode, exploration.withMaxStates(limit)));
  }

  /** The listener hears, for example, that a net is larger than the target's solvers take. */
  public Exporter withWarnings(Consumer<String> listener) {
    return new Exporter(target, mode, exploration.withWarnings(Warnings.to(listener)));
  }

  /** Writes all of the files or none into a folder, which it creates, and returns their paths. */
  public List<Path> write(HornetModel model, Path folder) {
    return HornetException.around(() -> OutputFolder.write(folder, files(model.model(), folder)));
  }

  private List<OutputFile> files(Model model, Path folder) {
    Templates templates = Templates.builtIn();
    return switch (target) {
      case MAUDE -> List.of(MaudeTheory.of(model, templates).file());
      case PRISM -> PrismModel.files(model, mode.time, templates, ENGINE, exploration);
      case PRISM_EXPLICIT -> {
        PrismProperties properties = new PrismProperties(model, mode.time);
        List<OutputFile> files =
            ExplicitExport.of(ENGINE.explore(model, exploration), properties).files(templates);
        StrayRewardFiles.find(folder, model.name(), files).ifPresent(exploration.warnings());
        yield files;
      }
      case GREATSPN ->
          GreatSpnExport.plain(model, ENGINE, exploration).files(model.name(), templates);
      case GREATSPN_COLOURED ->
          GreatSpnExport.coloured(model, ENGINE, exploration).files(model.name(), templates);
    };
  }
}
