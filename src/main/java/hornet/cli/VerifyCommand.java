package hornet.cli;

import hornet.backend.process.ExternalTool;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.engine.ExplorationOptions;
import hornet.model.Model;
import hornet.report.VerificationReport;
import hornet.task.verify.ModelVerdicts;
import hornet.task.verify.Verification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
        new Verification(chosenTools(), time.time(), templates.templates(), tools.runner());
    ExplorationOptions exploration = engine.exploration(terminal);
    Model model = input.load(terminal);
    ModelVerdicts findings =
        verification.run(() -> engine.engine().explore(model, exploration), terminal);
    terminal.print(
        json.isOn() ? VerificationReport.json(findings) : VerificationReport.text(findings));
    return exitCode(findings);
  }

  private Set<ExternalTool> chosenTools() {
    Set<ExternalTool> chosen = EnumSet.noneOf(ExternalTool.class);
    for (String list : backends) {
      Arrays.stream(list.split(",", -1)).map(name -> tool(name.strip())).forEach(chosen::add);
    }
    return chosen.isEmpty() ? EnumSet.allOf(ExternalTool.class) : chosen;
  }

  private static ExternalTool tool(String name) {
    List<String> ids = Arrays.stream(ExternalTool.values()).map(ExternalTool::id).toList();
    return Arrays.stream(ExternalTool.values())
        .filter(tool -> tool.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--backends: '%s' is none of %s%s"
                        .formatted(
                            name, String.join(", ", ids), NearestName.suggestion(name, ids))));
  }

  private int exitCode(ModelVerdicts findings) {
    if (findings.someToolHas(VerdictStatus.DIFFERS)) {
      return ExitCode.DIFFERS;
    }
    return findings.isConfirmed(!backends.isEmpty()) ? ExitCode.DONE : ExitCode.BACKEND;
  }
}
