package hornet.cli;

import hornet.analysis.PropertyAnalysis;
import hornet.analysis.PropertyResults;
import hornet.analysis.SweepAnswers;
import hornet.backend.prism.check.PrismAnalysis;
import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.chain.solver.RequiredAccuracy;
import hornet.load.ModelFile;
import hornet.model.Model;
import hornet.report.AnswerReport;
import hornet.report.SweepAnswersReport;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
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
  private enum Backend {
    HORNET,
    PRISM
  }

  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final PropertyOption properties = new PropertyOption();
  @Mixin private final TimeOption time = new TimeOption();

  @Option(names = "--exact", description = "Gives each answer that has one as a fraction.")
  private boolean isExact;

  @Option(
      names = "--precision",
      paramLabel = "E",
      description = "The greatest relative error (default: 1e-9).")
  private @Nullable Rational precision;

  @Option(names = "--reduce", description = "Lumps the chain first; the answers stay the same.")
  private boolean reduces;

  @Option(
      names = "--witness",
      description = "Shows a most probable path to each goal of F or U, and to a deadlock.")
  private boolean findsWitnesses;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "Who answers: hornet (the default), or prism on the export.")
  private Backend backend = Backend.HORNET;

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
    PropertyAnalysis analysis = analysis(terminal);
    boolean isSwept = !input.sweep().swept().isEmpty();
    validateSolver();
    validateOutput(isSwept);
    output.requireWritable(input.path());
    ModelFile file = input.read(terminal);
    Function<Map<String, Rational>, Model> modelAt =
        point -> {
          Model model =
              file.model(input.overrides(point).withQueries(properties.queries()), terminal::warn);
          analysis.check(model);
          return model;
        };
    BiFunction<Model, Consumer<Diagnostic>, PropertyResults> answering =
        (model, warnings) -> {
          PropertyAnalysis heard =
              analysis.withExploration(analysis.exploration().withWarnings(warnings));
          return backend == Backend.PRISM ? prism(heard).answer(model) : heard.answer(model);
        };
    if (isSwept || output.wantsCsv()) {
      SweepAnswers study =
          SweepAnswers.run(
              input.sweep(), output.shard(), modelAt, answering, terminal::warn, terminal);
      print(
          terminal,
          new SweepAnswersReport(study, analysis.accuracy()),
          file.specification().name());
      study.requireComplete();
    } else {
      PropertyResults results =
          answering.apply(modelAt.apply(input.overrides().constants()), terminal::warn);
      AnswerReport report = new AnswerReport(results, analysis.accuracy());
      terminal.print(json.isOn() ? report.json() : report.text());
      results.orThrow();
    }
    return ExitCode.DONE;
  }

  private PropertyAnalysis analysis(Terminal terminal) {
    double error =
        precision == null ? RequiredAccuracy.DEFAULT.precision() : precision.doubleValue();
    return PropertyAnalysis.using(engine.engine())
        .withExploration(engine.exploration(terminal))
        .withTime(time.time())
        .withPrecision(error)
        .withExact(isExact)
        .withReduction(reduces)
        .withWitnesses(findsWitnesses);
  }

  private PrismAnalysis prism(PropertyAnalysis analysis) {
    return new PrismAnalysis(
        analysis.engine(),
        analysis.exploration(),
        analysis.time(),
        templates.templates(),
        tool.runner());
  }

  private void validateSolver() {
    if (projects) {
      throw PropertyAnalysis.projectionRefusal();
    }
    if (backend == Backend.PRISM && (isExact || precision != null || reduces || findsWitnesses)) {
      throw new BadInputException(
          "--exact, --precision, --reduce and --witness are for our own solvers: leave them out,"
              + " or --backend prism");
    }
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
