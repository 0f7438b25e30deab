package hornet.backend.maude;

import hornet.backend.Backend;
import hornet.backend.ExportForm;
import hornet.backend.maude.check.MaudeCheck;
import hornet.backend.maude.check.MaudeTool;
import hornet.backend.maude.theory.MaudeTheory;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.FormCheck;
import hornet.engine.ExplorationOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Maude keeps the net algebra, so it alone takes a model with infinitely many nets. */
public final class MaudeBackend implements Backend {
  @Override
  public ExternalTool tool() {
    return MaudeTool.MAUDE;
  }

  @Override
  public List<ExportForm> forms() {
    return List.of(
        new ExportForm(
            "theory",
            "Exports the model as a Maude rewrite theory. The model may be infinite.",
            ExplorationOptions.DEFAULT_MAX_STATES,
            Set.of(),
            request -> List.of(MaudeTheory.of(request.model(), request.templates()).file())));
  }

  @Override
  public List<FormCheck> checks() {
    return List.of(new MaudeCheck());
  }

  @Override
  public String version(ToolRunner runner, Path program) {
    return MaudeTool.version(runner);
  }

  @Override
  public Optional<String> objectionTo(String version) {
    return MaudeTool.objectionTo(version);
  }
}
