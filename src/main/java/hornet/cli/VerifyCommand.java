package hornet.cli;

import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.VerdictStatus;
import hornet.report.VerificationReport;
import hornet.task.VerifyTask;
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
      description =
          "Some of those that 'doctor' lists, which must be there (default: all that are).")
  private List<String> named = new ArrayList<>();

  @Mixin private final ToolOptions tools = new ToolOptions();
  @Mixin private final TemplatesOption templates = new TemplatesOption();
  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    List<String> ids =
        named.stream()
            .flatMap(list -> Arrays.stream(list.split(",", -1)))
            .map(String::strip)
            .toList();
    ModelVerdicts verdicts =
        new VerifyTask(
                backends().only(ids),
                engine.settings(terminal),
                tools.settings().withTemplates(templates.templates()))
            .run(input.read(terminal));
    terminal.print(
        json.isOn()
            ? VerificationReport.json(verdicts, FlagNames.INSTANCE)
            : VerificationReport.text(verdicts, FlagNames.INSTANCE));
    if (verdicts.someToolHas(VerdictStatus.DIFFERS)) {
      return ExitCode.DIFFERS;
    }
    return verdicts.isConfirmed(!ids.isEmpty()) ? ExitCode.DONE : ExitCode.BACKEND;
  }
}
