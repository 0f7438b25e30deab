package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Spelling;
import hornet.engine.Exploration;
import hornet.model.Model;
import hornet.report.VerificationReport;
import hornet.verify.Status;
import hornet.verify.Tool;
import hornet.verify.suite.Findings;
import hornet.verify.suite.Verification;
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
    Exploration exploration = engine.exploration(terminal);
    Model model = input.load(terminal);
    Findings findings =
        verification.run(() -> engine.engine().explore(model, exploration), terminal);
    terminal.print(
        json.isOn() ? VerificationReport.json(findings) : VerificationReport.text(findings));
    return exitCode(findings);
  }

  private Set<Tool> chosenTools() {
    Set<Tool> chosen = EnumSet.noneOf(Tool.class);
    for (String list : backends) {
      Arrays.stream(list.split(",", -1)).map(name -> tool(name.strip())).forEach(chosen::add);
    }
    return chosen.isEmpty() ? EnumSet.allOf(Tool.class) : chosen;
  }

  private static Tool tool(String name) {
    List<String> ids = Arrays.stream(Tool.values()).map(Tool::id).toList();
    return Arrays.stream(Tool.values())
        .filter(tool -> tool.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--backends: '%s' is none of %s%s"
                        .formatted(name, String.join(", ", ids), Spelling.suggestion(name, ids))));
  }

  private int exitCode(Findings findings) {
    if (findings.someToolHas(Status.DIFFERS)) {
      return ExitCode.DIFFERS;
    }
    return findings.isConfirmed(!backends.isEmpty()) ? ExitCode.DONE : ExitCode.BACKEND;
  }
}
