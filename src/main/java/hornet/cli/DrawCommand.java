package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.report.draw.Picture;
import hornet.task.DrawTask;
import hornet.task.ModelInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description = "Draws the model, a net term or a small chain, as SVG or DOT.",
    footer = {
      "  hornet draw examples/battle-of-sexes.hornet -o game.svg",
      "  hornet draw examples/parallel-merge.hornet --net 'N1 || N2' -o merged.dot",
      "  hornet draw examples/fleet.hornet --chain --depth 2"
    })
final class DrawCommand extends Subcommand {
  /** Graphviz can lay out more than fits on a page. */
  private enum Format {
    SVG(60),
    DOT(2000);

    private final int defaultMaxStates;

    Format(int defaultMaxStates) {
      this.defaultMaxStates = defaultMaxStates;
    }

    String extension() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin private final ModelOptions input = new ModelOptions();
  @Mixin private final EngineOptions engine = new EngineOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description = "A .svg or .dot file, or a folder (default: the current one).")
  private Path output = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "svg or dot (default: as the file's name says, else svg).")
  private @Nullable Format format;

  @Option(names = "--net", paramLabel = "TERM", description = "Draws the value of a net term.")
  private @Nullable String term;

  @Option(
      names = "--chain",
      description = "Draws the Markov chain, of at most 60 states for SVG and 2000 for DOT.")
  private boolean drawsChain;

  @Option(names = "--depth", paramLabel = "N", description = "Draws the chain's first N steps.")
  private @Nullable Integer depth;

  @Override
  int run(Terminal terminal) {
    OutputDestination destination = new OutputDestination(output, List.of("svg", "dot", "gv"));
    Format chosen = format(destination);
    boolean isChain = drawsChain || depth != null;
    if (isChain && term != null) {
      throw new BadInputException("--net goes with neither --chain nor --depth");
    }
    DrawTask task = new DrawTask(engine.settings(terminal));
    ModelInput model = input.read(terminal);
    Picture picture =
        Picture.of(
            term != null
                ? task.objectNet(model, term)
                : isChain
                    ? task.chain(model, Optional.ofNullable(depth), chosen.defaultMaxStates)
                    : task.systemNet(model));
    String part = term != null ? "-net" : isChain ? "-chain" : "";
    String text = chosen == Format.SVG ? svg(picture) : picture.dot();
    destination.write(model.name() + part + "." + chosen.extension(), text, terminal);
    return ExitCode.DONE;
  }

  private Format format(OutputDestination destination) {
    Optional<Format> implied =
        destination.extension().map(extension -> extension.equals("svg") ? Format.SVG : Format.DOT);
    if (format != null && implied.isPresent() && implied.get() != format) {
      throw new BadInputException("--format " + format.extension() + " contradicts " + output);
    }
    return format != null ? format : implied.orElse(Format.SVG);
  }

  private static String svg(Picture picture) {
    try {
      return picture.svg();
    } catch (LimitException e) {
      throw new LimitException(e.problem() + "; --format dot leaves the layout to Graphviz");
    }
  }
}
