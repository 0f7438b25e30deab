package hornet.backend.prism;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.ExportRequest;
import hornet.backend.ExternalSolver;
import hornet.backend.prism.check.PrismAnalysis;
import hornet.backend.prism.check.PrismCheck;
import hornet.backend.prism.check.PrismTool;
import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.explicit.RewardFileClashes;
import hornet.backend.prism.language.PrismModel;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.FormCheck;
import hornet.base.OutputFile;
import hornet.base.Setting;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.flat.Flattening;
import hornet.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** PRISM takes a model with its properties, and can answer them. */
public final class PrismBackend implements Backend {
  @Override
  public ExternalTool tool() {
    return PrismTool.PRISM;
  }

  @Override
  public List<ExportForm> forms() {
    return List.of(
        new ExportForm(
            "language",
            "Exports the model and its properties to PRISM.",
            Flattening.DEFAULT_MAX_STATES,
            Set.of(Setting.OPEN_CONSTANT),
            PrismBackend::language),
        new ExportForm(
            "explicit",
            "Lists the chain's states and transitions, for prism -importmodel.",
            ExplorationOptions.DEFAULT_MAX_STATES,
            Set.of(Setting.LUMPING, Setting.SYMMETRY),
            PrismBackend::explicit));
  }

  @Override
  public List<FormCheck> checks() {
    return List.of(PrismCheck.EXPLICIT, PrismCheck.LANGUAGE);
  }

  @Override
  public String version(ToolRunner runner, Path program) {
    return PrismTool.version(runner);
  }

  @Override
  public Optional<String> objectionTo(String version) {
    return PrismTool.objectionTo(version);
  }

  @Override
  public Optional<ExternalSolver> solver() {
    return Optional.of(
        (model, analysis, templates, runner) ->
            new PrismAnalysis(
                    analysis.engine(), analysis.exploration(), analysis.time(), templates, runner)
                .answer(model));
  }

  private static List<OutputFile> language(ExportRequest request) {
    PrismModel model =
        PrismModel.of(
            request.model(),
            request.time(),
            request.templates(),
            request.engine(),
            request.exploration(),
            request.openConstants());
    model.warnings().forEach(request.exploration().warnings());
    return model.files();
  }

  private static List<OutputFile> explicit(ExportRequest request) {
    Model model = request.model();
    StateSpace space = request.engine().explore(model, request.exploration());
    ExplicitExport chain =
        request.lumps()
            ? ExplicitExport.reduced(space, request.time())
            : ExplicitExport.of(space, request.time());
    List<OutputFile> files = chain.files(request.templates());
    RewardFileClashes.check(request.folder(), model.name(), files)
        .ifPresent(request.exploration().warnings());
    return files;
  }
}
