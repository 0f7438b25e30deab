package hornet.cli;

import hornet.backend.maude.theory.MaudeTheory;
import hornet.model.Model;
import hornet.template.Templates;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "maude",
    description = "Exports the model as a Maude rewrite theory. The model may be infinite.",
    footer = "  hornet maude examples/battle-of-sexes.hornet -o out")
final class MaudeCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ExportOptions export = new ExportOptions();
  @Mixin private final ProjectionOption projection = new ProjectionOption();

  @SuppressWarnings("unused") // scripts pass it to every command; nothing is explored here
  @Mixin
  private final EngineOptions engine = new EngineOptions();

  @SuppressWarnings("unused") // likewise; a theory has both the rates and the probabilities
  @Mixin
  private final TimeOption time = new TimeOption();

  @Override
  int run(Terminal terminal) {
    Templates templates = export.templates();
    Model model = projection.applyTo(input.load(terminal));
    export.write(List.of(MaudeTheory.of(model, templates).file()), terminal);
    return ExitCode.DONE;
  }
}
