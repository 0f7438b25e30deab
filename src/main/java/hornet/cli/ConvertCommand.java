package hornet.cli;

import hornet.load.FormatConversion;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Writes a model in the text form as XML, or one in XML, PNML or PNPRO as text.",
    footer = {
      "  hornet convert examples/kanban.hornet -o kanban.xml",
      "  hornet convert examples/monitoring/claims.pnml"
    })
final class ConvertCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();

  @SuppressWarnings("unused") // scripts pass these to every command; nothing is explored
  @Mixin
  private final EngineOptions engine = new EngineOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A .hornet or .xml file to write. Default: the other form, on standard output.")
  private @Nullable Path output;

  @Override
  int run(Terminal terminal) {
    FormatConversion conversion =
        new FormatConversion(input.path(), input.overrides(), terminal::warn);
    if (output == null) {
      terminal.print(conversion.inOtherForm());
    } else {
      conversion.writeTo(output);
      terminal.line(output.toString());
    }
    return ExitCode.DONE;
  }
}
