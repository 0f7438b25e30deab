package hornet.cli;

import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.flat.Flattening;
import hornet.flat.pnml.PnmlExport;
import hornet.model.Model;
import hornet.report.FlatReport;
import hornet.template.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "flatten",
    description = "Unfolds the model into a flat net; prints its size, and can write it as PNML.",
    footer = {
      "  hornet flatten examples/fleet.hornet --const robots=50",
      "  hornet flatten examples/kanban.hornet -o out"
    })
final class FlattenCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ProjectionOption projection = new ProjectionOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "Writes a P/T net to this .pnml file, or as MODEL.pnml into this folder.")
  private @Nullable Path output;

  @Mixin private final TemplatesOption templatesOption = new TemplatesOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @SuppressWarnings("unused") // scripts pass it to every command; the net is the same
  @Mixin
  private final TimeOption time = new TimeOption();

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    Templates templates = templatesOption.templates();
    Model model = projection.applyTo(input.load(terminal));
    Flattening flattening =
        Flattening.of(
            model, engine.engine(), engine.exploration(terminal, Flattening.DEFAULT_MAX_STATES));
    if (output != null) {
      OutputFile pnml = PnmlExport.file(flattening.net(), templates, terminal::warn);
      Path target = namesFile(output) ? output : output.resolve(pnml.name());
      PnmlExport.requireReplaceable(target);
      OutputFolder.write(target, pnml.content());
      terminal.remark("wrote " + target);
    }
    FlatReport report = FlatReport.of(flattening);
    terminal.print(json.isOn() ? report.json() : report.table());
    return ExitCode.DONE;
  }

  private static boolean namesFile(Path path) {
    return !Files.isDirectory(path) && path.toString().toLowerCase(Locale.ROOT).endsWith(".pnml");
  }
}
