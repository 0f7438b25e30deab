package hornet.cli;

import hornet.backend.catalogue.Backends;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.VerdictStatus;
import hornet.engine.ExplorationOptions;
import hornet.model.Model;
import hornet.report.VerificationReport;
import hornet.task.verify.Verification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = "Runs the real backends on the exports and compares them with the engine.",
    footer = {
      "  hornet verify examples/battle-of-sexes-capped.hornet",
      "  hornet verify examples/kanban.hornet --backends prism,greatspn --time continuous"
    })
final class VerifyCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();

  @Option(
      names = "--backends",
      paramLabel = "LIST",
      description = "Some of maude,prism,greatspn, which must be there (default: all that are).")
  private List<String> backends = new ArrayList<>();

  @Mixin private final ToolOptions tools = new ToolOptions();
  @Mixin private final TemplatesOption templates = new TemplatesOption();
  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final TimeOption time = new TimeOption();
  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    Verification verification =
        new Verification(
            Backends.BUILT_IN.only(
                backends.stream()
                    .flatMap(list -> Arrays.stream(list.split(",", -1)))
                    .map(String::strip)
                    .toList()),
            time.time(),
            templates.templates(),
            tools.runner());
    ExplorationOptions exploration = engine.exploration(terminal);
    Model model = input.load(terminal);
    ModelVerdicts findings =
        verification.run(() -> engine.engine().explore(model, exploration), terminal);
    terminal.print(
        json.isOn()
            ? VerificationReport.json(findings, FlagNames.INSTANCE)
            : VerificationReport.text(findings, FlagNames.INSTANCE));
    return exitCode(findings);
  }

  private int exitCode(ModelVerdicts findings) {
    if (findings.someToolHas(VerdictStatus.DIFFERS)) {
      return ExitCode.DIFFERS;
    }
    return findings.isConfirmed(!backends.isEmpty()) ? ExitCode.DONE : ExitCode.BACKEND;
  }
}
