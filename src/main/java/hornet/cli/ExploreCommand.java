package hornet.cli;

import hornet.engine.ChainCounts;
import hornet.model.Model;
import hornet.report.ChainCountsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "explore",
    description = "Measures the model's Markov chain.",
    footer = "  hornet explore examples/kanban.hornet --const cards=4")
final class ExploreCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ProjectionOption projection = new ProjectionOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @SuppressWarnings("unused") // scripts pass it to every command; the states are the same
  @Mixin
  private final TimeOption time = new TimeOption();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    Model model = projection.applyTo(input.load(terminal));
    ChainCounts census = engine.engine().count(model, engine.exploration(terminal));
    terminal.print(json.isOn() ? ChainCountsReport.json(census) : ChainCountsReport.table(census));
    return ExitCode.DONE;
  }
}
