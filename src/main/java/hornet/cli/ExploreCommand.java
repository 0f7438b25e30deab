package hornet.cli;

import hornet.report.ChainCountsReport;
import hornet.task.ExploreTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "explore",
    description = "Measures the model's Markov chain.",
    footer = "  hornet explore examples/kanban.hornet --const cards=4")
final class ExploreCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ProjectionOption projection = new ProjectionOption();
  @Mixin private final SymmetryOption symmetry = new SymmetryOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    ExploreTask task = new ExploreTask(engine.settings(terminal), symmetry.isOn());
    ChainCountsReport report =
        new ChainCountsReport(task.run(input.read(terminal).withProjection(projection.isOn())));
    terminal.print(json.isOn() ? report.json() : report.table());
    return ExitCode.DONE;
  }
}
