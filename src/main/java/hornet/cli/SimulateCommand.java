package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.ModelFile;
import hornet.model.Model;
import hornet.report.SeriesReport;
import hornet.report.SimulationReport;
import hornet.report.SimulationShardFile;
import hornet.report.TraceReport;
import hornet.simulation.SamplingTimes;
import hornet.simulation.Simulation;
import hornet.simulation.SimulationSweep;
import hornet.simulation.TimeSeriesExperiment;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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
  private static final int DEFAULT_RUNS = 10_000;

  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final TimeOption time = new TimeOption();

  @Option(names = "--seed", paramLabel = "N", description = "Decides the runs (default: 1).")
  private long seed = 1;

  @Mixin private final HorizonOptions horizon = new HorizonOptions();

  @Option(names = "--series", description = "Gives rewards and labels over time, as CSV.")
  private boolean isSeries;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Estimates the bounded properties, or averages the series, over N runs.")
  private @Nullable Integer runs;

  @Mixin private final PropertyOption properties = new PropertyOption();

  @Option(names = "--confidence", paramLabel = "P", description = "Default: 0.95.")
  private Rational confidence = Rational.of(95, 100);

  @Mixin private final SweepOptions output = new SweepOptions();
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    int threads = engine.exploration(terminal).threads();
    Simulation simulation = new Simulation(engine.engine(), time.time(), seed, threads, terminal);
    output.requireWritable(input.path());
    boolean asksQueries = json.isOn() || !properties.queries().isEmpty();
    boolean isSwept = !input.sweep().swept().isEmpty();
    boolean overTime = isSeries || horizon.isGiven();
    if (asksQueries && overTime) {
      throw new BadInputException(
          "--property and --json are for estimates, where each query has its own bound: leave out"
              + " --series, --steps, --until and --every");
    }
    if (runs != null || asksQueries || isSwept || output.isSharded()) {
      survey(terminal, simulation, overTime);
    } else if (isSeries || output.wantsCsv() || output.wantsPlot()) {
      series(terminal, simulation);
    } else {
      trace(terminal, simulation);
    }
    return ExitCode.DONE;
  }

  private void trace(Terminal terminal, Simulation simulation) throws IOException {
    long steps = horizon.traceSteps(time.time());
    Model model = input.load(terminal);
    terminal.stream(
        out ->
            TraceReport.write(
                model, simulation.start(model), time.time(), steps, horizon.traceEnd(), out));
  }

  private void series(Terminal terminal, Simulation simulation) throws IOException {
    SamplingTimes timeline = horizon.timeline(time.time());
    Model model = input.load(terminal);
    SeriesReport report =
        new SeriesReport(simulation, model, new TimeSeriesExperiment(model, timeline));
    output.writePlot(report::plot);
    if (output.wantsCsv() || !output.wantsPlot()) {
      output.writeCsv(terminal, report::writeCsv);
    }
  }

  private void survey(Terminal terminal, Simulation simulation, boolean overTime)
      throws IOException {
    SimulationSweep survey =
        new SimulationSweep(
            simulation,
            input.sweep(),
            runs != null ? runs : overTime ? 1 : DEFAULT_RUNS,
            overTime ? Optional.of(horizon.timeline(time.time())) : Optional.empty(),
            output.shard());
    validate(survey);
    ModelFile file = input.read(terminal);
    Function<Map<String, Rational>, Model> modelAt =
        point -> {
          Model model =
              file.model(input.overrides(point).withQueries(properties.queries()), terminal::warn);
          return overTime || !properties.queries().isEmpty()
              ? model
              : Simulation.withBoundedProperties(model, terminal::show);
        };
    List<SimulationSweep.Row> rows = survey.rows(modelAt);
    if (output.isSharded()) {
      output.writeCsv(terminal, out -> SimulationShardFile.write(survey, rows, confidence, out));
    } else {
      print(terminal, survey, rows, file.specification().name());
    }
  }

  private void validate(SimulationSweep survey) {
    if (survey.runs() < 1) {
      throw new BadInputException("--runs must be at least 1");
    }
    if (confidence.signum() <= 0 || confidence.doubleValue() >= 1) {
      throw new BadInputException("--confidence must lie between 0 and 1, as 0.99 does");
    }
    if (json.isOn() && (output.wantsCsv() || !survey.axes().isEmpty())) {
      throw new BadInputException("sweeps and shards of a simulation give CSV: leave out --json");
    }
    if (output.wantsPlot() && survey.axes().isEmpty()) {
      throw new BadInputException("--plot needs something to plot along: add --series, or a sweep");
    }
  }

  private void print(
      Terminal terminal, SimulationSweep survey, List<SimulationSweep.Row> rows, String title)
      throws IOException {
    SimulationReport report = new SimulationReport(survey.axes(), rows, confidence);
    boolean overTime = survey.timeline().isPresent();
    if (output.wantsCsv() || (!survey.axes().isEmpty() && !output.wantsPlot())) {
      output.writeCsv(terminal, report::writeCsv);
    } else if (survey.axes().isEmpty()) {
      terminal.print(json.isOn() ? report.json() : report.table());
    }
    output.writePlot(() -> report.plot(title, overTime ? survey.axes().size() - 1 : 0));
    for (SimulationSweep.Row row : overTime ? List.<SimulationSweep.Row>of() : rows) {
      if (row.tally().isConstant() && !row.tally().quantity().isIndicator()) {
        terminal.warn(
            Diagnostic.warning(
                SourcePosition.NONE,
                "all runs gave '"
                    + row.tally().quantity().name()
                    + "' one value, so its interval says nothing about rarer runs"));
      }
    }
  }
}
