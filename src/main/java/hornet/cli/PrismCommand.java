package hornet.cli;

import hornet.backend.prism.explicit.ExplicitExport;
import hornet.backend.prism.explicit.PrismProperties;
import hornet.backend.prism.explicit.StrayRewardFiles;
import hornet.backend.prism.language.PrismModel;
import hornet.base.BadInputException;
import hornet.base.OutputFile;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.flat.Flattening;
import hornet.model.Model;
import hornet.template.Templates;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "prism",
    description = "Exports the model and its properties to PRISM.",
    footer = {
      "  hornet prism examples/kanban.hornet --time continuous -o out",
      "  hornet prism examples/battle-of-sexes.hornet --explicit -o out"
    })
final class PrismCommand extends Subcommand {
  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final ExportOptions export = new ExportOptions();

  @Option(
      names = "--explicit",
      description = "Lists the chain's states and transitions, for prism -importmodel.")
  private boolean isExplicit;

  @Option(
      names = "--reduce",
      description = "With --explicit: lumps the states that the properties cannot tell apart.")
  private boolean reduces;

  @Mixin private final ProjectionOption projection = new ProjectionOption();
  @Mixin private final EngineOptions engine = new EngineOptions();
  @Mixin private final TimeOption time = new TimeOption();

  @Override
  int run(Terminal terminal) {
    if (reduces && !isExplicit) {
      throw new BadInputException("--reduce lumps the listed chain, so it needs --explicit");
    }
    Templates templates = export.templates();
    Model model = projection.applyTo(input.load(terminal));
    if (isExplicit) {
      writeChain(model, templates, terminal);
    } else {
      ExplorationOptions exploration = engine.exploration(terminal, Flattening.DEFAULT_MAX_STATES);
      export.write(
          PrismModel.files(model, time.time(), templates, engine.engine(), exploration), terminal);
    }
    return ExitCode.DONE;
  }

  private void writeChain(Model model, Templates templates, Terminal terminal) {
    PrismProperties properties = new PrismProperties(model, time.time());
    StateSpace space = engine.engine().explore(model, engine.exploration(terminal));
    ExplicitExport chain =
        reduces ? ExplicitExport.reduced(space, properties) : ExplicitExport.of(space, properties);
    List<OutputFile> files = chain.files(templates);
    export.write(files, terminal);
    StrayRewardFiles.find(export.folder(), model.name(), files).ifPresent(terminal::warn);
  }
}
