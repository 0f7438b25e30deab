package hornet.cli;

import hornet.analysis.ModelDiagnosis;
import hornet.model.Model;
import hornet.report.CheckReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Finds errors and likely slips; lists each transition's rate and complexity.",
    footer = "  hornet check examples/battle-of-sexes.hornet")
final class CheckCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @SuppressWarnings("unused") // scripts pass it to every command; the states are the same
  @Mixin
  private final TimeOption time = new TimeOption();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    Model model = input.load(terminal);
    ModelDiagnosis inspection =
        ModelDiagnosis.of(
            model, engine.engine(), engine.exploration(terminal, ModelDiagnosis.STATES_TO_TRY));
    inspection.findings().forEach(terminal::show);
    terminal.print(json.isOn() ? CheckReport.json(inspection) : CheckReport.text(inspection));
    return ExitCode.DONE;
  }
}
