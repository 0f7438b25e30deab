package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.report.SeriesReport;
import hornet.report.SimulationReport;
import hornet.report.TraceReport;
import hornet.report.shards.SimulationShardFile;
import hornet.sweep.Shard;
import hornet.task.ModelInput;
import hornet.task.SimulateTask;
import hornet.task.SimulationHorizon;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Plays random runs: as a trace, as a series over time, or to estimate queries.",
    footer = {
      "  hornet simulate examples/battle-of-sexes.hornet --steps 10",
      "  hornet simulate examples/battle-of-sexes.hornet --steps 600 --plot run.svg",
      "  hornet simulate examples/battle-of-sexes.hornet --no-bounds --runs 10000"
    })
final class SimulateCommand extends Subcommand {

  @Mixin private final ModelOptions input = new ModelOptions();

  @Option(names = "--seed", paramLabel = "N", description = "Decides the runs (default: 1).")
  private long seed = 1;

  @Mixin private final HorizonOptions horizonOptions = new HorizonOptions();

  @Option(names = "--series", description = "Gives rewards and labels over time, as CSV.")
  private boolean isSeries;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Estimates the bounded properties, or averages the series, over N runs.")
  private @Nullable Integer runs;

  @Mixin private final PropertyOption properties = new PropertyOption();

  @Option(names = "--confidence", paramLabel = "P", description = "Default: 0.95.")
  private Rational confidence = SimulateTask.DEFAULT_CONFIDENCE;

  @Mixin private final SweepOptions output = new SweepOptions();
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    SimulateTask task = new SimulateTask(engine.settings(terminal), seed);
    SimulationHorizon horizon = horizonOptions.horizon();
    output.requireWritable(properties.inputs(input.path()));
    boolean asksQueries = json.isOn() || properties.isGiven();
    boolean overTime = isSeries || horizon.isGiven();
    if (asksQueries && overTime) {
      throw new BadInputException(
          "--property and --json are for estimates, where each query has its own horizon: leave out"
              + " --series, --steps, --until and --every");
    }
    if (runs != null || asksQueries || !input.sweep().swept().isEmpty() || output.isSharded()) {
      estimate(terminal, task, overTime ? Optional.of(horizon) : Optional.empty());
    } else if (isSeries || output.wantsCsv() || output.wantsPlot()) {
      print(terminal, new SeriesReport(task.series(input.read(terminal), horizon)));
    } else {
      SimulateTask.Trace trace = task.trace(input.read(terminal), horizon);
      terminal.stream(out -> TraceReport.write(trace, out));
    }
    return ExitCode.DONE;
  }

  private void estimate(Terminal terminal, SimulateTask task, Optional<SimulationHorizon> horizon)
      throws IOException {
    SimulateTask.requireConfidence(confidence.doubleValue());
    validateOutput(horizon.isPresent() || !input.sweep().swept().isEmpty());
    int count = runs != null ? runs : horizon.isPresent() ? 1 : SimulateTask.DEFAULT_RUNS;
    Shard shard = output.shard();
    ModelInput model = properties.askedOf(input.readForSweep(terminal), terminal);
    SimulateTask.Estimates estimates = task.estimate(model, input.sweep(), shard, count, horizon);
    if (output.isSharded()) {
      output.writeCsv(
          terminal,
          out -> SimulationShardFile.write(estimates.plan(), estimates.rows(), confidence, out));
      return;
    }
    List<String> axes = estimates.plan().axes();
    SimulationReport report = new SimulationReport(axes, estimates.rows(), confidence);
    if (output.wantsCsv() || (!axes.isEmpty() && !output.wantsPlot())) {
      output.writeCsv(terminal, report::writeCsv);
    } else if (axes.isEmpty()) {
      terminal.print(json.isOn() ? report.json() : report.table());
    }
    output.writePlot(() -> report.plot(model.name(), horizon.isPresent() ? axes.size() - 1 : 0));
  }

  private void validateOutput(boolean hasAxes) {
    if (json.isOn() && (output.wantsCsv() || hasAxes)) {
      throw new BadInputException("sweeps and shards of a simulation give CSV: leave out --json");
    }
    if (output.wantsPlot() && !hasAxes) {
      throw new BadInputException("--plot needs something to plot along: add --series, or a sweep");
    }
  }

  private void print(Terminal terminal, SeriesReport report) throws IOException {
    output.writePlot(report::plot);
    if (output.wantsCsv() || !output.wantsPlot()) {
      output.writeCsv(terminal, report::writeCsv);
    }
  }
}
