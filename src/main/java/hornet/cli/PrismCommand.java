package hornet.cli;

import hornet.base.OutputFile;
import hornet.emit.Templates;
import hornet.emit.explicit.ExplicitExport;
import hornet.emit.explicit.PrismProperties;
import hornet.emit.explicit.StrayRewards;
import hornet.engine.StateSpace;
import hornet.model.Model;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prism",
    description = "Exports the model and its properties to PRISM.",
    footer = {"  hornet prism examples/battle-of-sexes.hornet --explicit -o out"})
final class PrismCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ExportOptions export = new ExportOptions();

  @Option(
      names = "--explicit",
      required = true,
      description = "Lists the chain's states and transitions, for prism -importmodel.")
  private boolean isExplicit;

  @Option(
      names = "--reduce",
      description = "With --explicit: lumps the states that the properties cannot tell apart.")
  private boolean reduces;

  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final TimeOption time = new TimeOption();

  @Override
  int run(Terminal terminal) {
    Templates templates = export.templates();
    Model model = input.load(terminal);
    PrismProperties properties = new PrismProperties(model, time.time());
    if (isExplicit) {
      writeChain(model, properties, templates, terminal);
    }
    return ExitCode.DONE;
  }

  private void writeChain(
      Model model, PrismProperties properties, Templates templates, Terminal terminal) {
    StateSpace space = engine.engine().explore(model, engine.exploration(terminal));
    ExplicitExport chain =
        reduces ? ExplicitExport.reduced(space, properties) : ExplicitExport.of(space, properties);
    List<OutputFile> files = new ArrayList<>(chain.files(model.name(), templates));
    files.add(chain.markings(model.name(), templates));
    export.write(files, terminal);
    StrayRewards.find(export.folder(), model.name(), files).ifPresent(terminal::warn);
  }
}
