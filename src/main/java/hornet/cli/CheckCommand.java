package hornet.cli;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Position;
import hornet.engine.Exploration;
import hornet.model.Model;
import hornet.report.ComplexityReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Finds errors and likely slips; lists each transition's rate and complexity.",
    footer = "  hornet check examples/battle-of-sexes.hornet")
final class CheckCommand extends Subcommand {
  /** Enough to meet most slips, and few enough to answer at once. */
  private static final int STATES_TO_TRY = 20_000;

  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @SuppressWarnings("unused") // scripts pass it to every command; the states are the same
  @Mixin
  private final TimeOption time = new TimeOption();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    Model model = input.load(terminal);
    Exploration trial = engine.exploration(terminal, STATES_TO_TRY).withWarnings(terminal::show);
    try {
      engine.engine().count(model, trial);
    } catch (LimitException e) {
      terminal.show(
          Diagnostic.note(Position.NONE, "only the first states were tried: " + e.getMessage()));
    }
    terminal.print(json.isOn() ? ComplexityReport.json(model) : ComplexityReport.table(model));
    return ExitCode.DONE;
  }
}
