package hornet.cli;

import hornet.backend.catalogue.Backends;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.report.VerificationReport;
import hornet.report.html.HtmlReport;
import hornet.report.html.ReportProvenance;
import hornet.task.ModelInput;
import hornet.task.ReportTask;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes one HTML page: the drawing, the answers, a sample run, the verification.",
    footer = {
      "  hornet report examples/battle-of-sexes-capped.hornet",
      "  hornet report examples/production-line.hornet --time continuous --no-verify -o line.html"
    })
final class ReportCommand extends Subcommand {
  /** The options that a command must repeat to get the same results. */
  private static final List<String> REPEATED =
      List.of("--const", "--mape", "--no-bounds", "--time", "--engine", "--max-states");

  @Spec private CommandSpec spec;
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final ToolOptions tools = new ToolOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "A .html file, or a folder (default: the current one).")
  private Path output = Path.of("");

  @Option(names = "--steps", paramLabel = "N", description = "Of the sample run (default: 40).")
  private int steps = 40;

  @Option(names = "--seed", paramLabel = "N", description = "Decides the run (default: 1).")
  private long seed = 1;

  @Option(names = "--no-verify", description = "Runs no backend.")
  private boolean skipsBackends;

  @Override
  int run(Terminal terminal) {
    OutputDestination destination = new OutputDestination(output, List.of("html", "htm"));
    if (steps < 0 || steps > HtmlReport.MAX_STEPS) {
      throw new BadInputException("--steps must lie between 0 and " + HtmlReport.MAX_STEPS);
    }
    List<Diagnostic> fileWarnings = new ArrayList<>();
    ModelInput model = input.read(fileWarnings::add);
    fileWarnings.forEach(terminal::warn);
    ReportTask.Dossier dossier =
        new ReportTask(
                engine.settings(terminal),
                seed,
                skipsBackends ? new Backends(List.of()) : backends(),
                tools.settings())
            .run(model, fileWarnings);
    String source = model.file().specification().source().text();
    HtmlReport page =
        new HtmlReport(
            dossier,
            steps,
            new ReportProvenance(JarVersion.text(), arguments(), source, FlagNames.INSTANCE));
    destination.write(model.name() + ".html", page.html(), terminal);
    page.gaps().forEach(terminal::warn);
    return exitCode(dossier.verdicts(), terminal);
  }

  private List<String> arguments() {
    List<String> words = new ArrayList<>(List.of(input.path().toString()));
    for (String name : REPEATED) {
      OptionSpec option = spec.findOption(name);
      for (String value : option.originalStringValues()) {
        words.addAll(option.typeInfo().isBoolean() ? List.of(name) : List.of(name, value));
      }
    }
    return words;
  }

  /** A tool that is missing or cannot take the model leaves the report as good as it can be. */
  private static int exitCode(ModelVerdicts findings, Terminal terminal) {
    boolean differs = findings.someToolHas(VerdictStatus.DIFFERS);
    if (!differs && !findings.someToolHas(VerdictStatus.FAILED)) {
      return ExitCode.DONE;
    }
    terminal.remark(VerificationReport.text(findings, FlagNames.INSTANCE).stripTrailing());
    return differs ? ExitCode.DIFFERS : ExitCode.BACKEND;
  }
}
