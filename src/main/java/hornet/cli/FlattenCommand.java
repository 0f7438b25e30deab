package hornet.cli;

import hornet.report.FlatReport;
import hornet.task.FlattenTask;
import java.nio.file.Path;
import java.util.Optional;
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

  @Mixin private final JsonOption json = new JsonOption();

  @Override
  int run(Terminal terminal) {
    FlattenTask.Flattened result =
        new FlattenTask(engine.settings(terminal), templatesOption.templates())
            .run(
                input.read(terminal).withProjection(projection.isOn()),
                Optional.ofNullable(output));
    result.file().ifPresent(file -> terminal.remark("wrote " + file));
    FlatReport report = FlatReport.of(result.flattening());
    terminal.print(json.isOn() ? report.json() : report.table());
    return ExitCode.DONE;
  }
}
