package hornet.cli;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.SweepAnswers;
import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.Setting;
import hornet.report.AnswerReport;
import hornet.report.SweepAnswersReport;
import hornet.report.shards.SweepShardFile;
import hornet.sweep.Sweep;
import hornet.task.AnalyseTask;
import hornet.task.ModelInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyse",
    description = "Answers the model's properties, exactly or to a proven error.",
    footer = {
      "  hornet analyse examples/product-rule.hornet --exact",
      "  hornet analyse examples/twin-tokens.hornet --property 'P=? [F<=5 rung]' --witness",
      "  hornet analyse examples/adaptive-orders.hornet --const gamma=0.1:0.1:0.9 --plot gamma.svg"
    })
final class AnalyseCommand extends Subcommand {
  private static final String OUR_SOLVERS = "hornet";

  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final PropertyOption properties = new PropertyOption();

  @Option(names = "--exact", description = "Gives each answer that has one as a fraction.")
  private boolean isExact;

  @Option(
      names = "--precision",
      paramLabel = "E",
      description = "The greatest relative error (default: 1e-9).")
  private @Nullable Rational precision;

  @Option(names = "--reduce", description = "Lumps the chain first; the answers stay the same.")
  private boolean reduces;

  @Mixin private final SymmetryOption symmetry = new SymmetryOption();

  @Option(
      names = "--witness",
      description = "Shows a most probable path to each goal of F or U, and to a deadlock.")
  private boolean findsWitnesses;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "Who answers: hornet (the default), or prism on the export.")
  private String solver = OUR_SOLVERS;

  @Mixin private final ToolOptions tool = new ToolOptions();
  @Mixin private final TemplatesOption templates = new TemplatesOption();

  /** Known only to be refused with the reason. */
  @Option(names = "--projection", hidden = true)
  private boolean projects;

  @Mixin private final SweepOptions output = new SweepOptions();
  @Mixin private final JsonOption json = new JsonOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Override
  int run(Terminal terminal) throws IOException {
    if (projects) {
      throw PropertyAnalysis.projectionRefusal();
    }
    AnalyseTask task = task(terminal);
    Sweep sweep = input.sweep();
    validateOutput(!sweep.swept().isEmpty());
    output.requireWritable(properties.inputs(input.path()));
    if (!sweep.swept().isEmpty() || output.wantsCsv()) {
      ModelInput model = properties.askedOf(input.readForSweep(terminal), terminal);
      SweepAnswers answers = task.run(model, sweep, output.shard());
      SweepAnswersReport report = new SweepAnswersReport(answers, task.accuracy());
      if (output.isSharded()) {
        String fingerprint = task.fingerprint(model, sweep);
        output.writeCsv(
            terminal,
            out ->
                SweepShardFile.write(
                    report, output.shard(), sweep.points().size(), fingerprint, out));
      } else {
        print(terminal, report, model.name());
      }
      answers.requireComplete();
    } else {
      PropertyResults results = task.run(properties.askedOf(input.read(terminal), terminal));
      AnswerReport report = new AnswerReport(results, task.accuracy());
      terminal.print(json.isOn() ? report.json() : report.text());
      results.orThrow();
    }
    return ExitCode.DONE;
  }

  private AnalyseTask task(Terminal terminal) {
    AnalyseTask task =
        AnalyseTask.using(engine.settings(terminal))
            .with(Setting.EXACT, isExact)
            .with(Setting.LUMPING, reduces)
            .with(Setting.SYMMETRY, symmetry.isOn())
            .with(Setting.WITNESS, findsWitnesses);
    if (precision != null) {
      task = task.withPrecision(precision.doubleValue());
    }
    return solver.equalsIgnoreCase(OUR_SOLVERS)
        ? task
        : task.withSolver(
            backends().named(solver, Setting.SOLVER),
            tool.settings().withTemplates(templates.templates()));
  }

  private void validateOutput(boolean isSwept) {
    if (json.isOn() && output.wantsCsv()) {
      throw new BadInputException("--csv and --shard give CSV: leave out --json");
    }
    if (output.wantsPlot() && !isSwept) {
      throw new BadInputException("--plot needs a sweep to plot along, such as --const n=1:10");
    }
    if (findsWitnesses && (output.wantsCsv() || (isSwept && !json.isOn()))) {
      throw new BadInputException("a witness has no place in a CSV file or a plot: use --json");
    }
  }

  private void print(Terminal terminal, SweepAnswersReport report, String title)
      throws IOException {
    if (json.isOn()) {
      terminal.print(report.json());
    } else if (output.wantsCsv() || !output.wantsPlot()) {
      output.writeCsv(terminal, report::writeCsv);
    }
    output.writePlot(() -> report.plot(title));
  }
}
