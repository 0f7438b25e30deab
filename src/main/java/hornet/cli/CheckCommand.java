package hornet.cli;

import hornet.analysis.ModelDiagnosis;
import hornet.report.CheckReport;
import hornet.task.CheckTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Finds errors and likely mistakes; lists each transition's rate and complexity.",
    footer = "  hornet check examples/battle-of-sexes.hornet")
final class CheckCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    ModelDiagnosis diagnosis = new CheckTask(engine.settings(terminal)).run(input.read(terminal));
    terminal.print(json.isOn() ? CheckReport.json(diagnosis) : CheckReport.text(diagnosis));
    return ExitCode.DONE;
  }
}
