package hornet.cli;

import hornet.backend.greatspn.net.GreatSpnExport;
import hornet.engine.ExplorationOptions;
import hornet.flat.Flattening;
import hornet.model.Model;
import hornet.template.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "greatspn",
    description = "Exports the model to GreatSPN, as a .PNPRO project and as .net and .def.",
    footer = {
      "  hornet greatspn examples/kanban.hornet --const cards=20 -o out",
      "  hornet greatspn examples/fleet.hornet --coloured -o out"
    })
final class GreatSpnCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ExportOptions export = new ExportOptions();

  @Option(
      names = "--coloured",
      description = "Writes a symmetric net: the system net's places, with net-tokens as colours.")
  private boolean isColoured;

  @Mixin private final ProjectionOption projection = new ProjectionOption();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @SuppressWarnings("unused") // scripts pass it to every command; the rates are the same
  @Mixin
  private final TimeOption time = new TimeOption();

  @Override
  int run(Terminal terminal) {
    Templates templates = export.templates();
    Model model = projection.applyTo(input.load(terminal));
    ExplorationOptions exploration = engine.exploration(terminal, Flattening.DEFAULT_MAX_STATES);
    GreatSpnExport net =
        isColoured
            ? GreatSpnExport.coloured(model, engine.engine(), exploration)
            : GreatSpnExport.plain(model, engine.engine(), exploration);
    export.write(net.files(model.name(), templates), terminal);
    return ExitCode.DONE;
  }
}
