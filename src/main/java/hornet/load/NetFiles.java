package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.OutputFolder;
import hornet.base.Source;
import hornet.load.io.Words;
import hornet.load.pnml.PnmlNet;
import hornet.load.pnml.PnmlSyntax;
import hornet.load.pnml.PnmlWriter;
import hornet.load.syntax.Declaration;
import hornet.load.syntax.Declaration.Defining;
import hornet.model.Net;
import hornet.model.Notation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads and writes single object nets. */
public final class NetFiles {
  private NetFiles() {}

  /** The net of a PNML file; of a model, the given net term or else its only net. */
  public static PnmlNet read(Path file, Optional<String> term, Consumer<Diagnostic> warnings) {
    Content content = Content.read(file, warnings);
    if (content.net().isPresent() && term.isEmpty()) {
      return content.net().get();
    }
    ModelFile model = content.at(file, warnings);
    String chosen = term.orElseGet(() -> onlyNet(model));
    for (Declaration.ImportedNet net : model.specification().all(Declaration.ImportedNet.class)) {
      if (Notation.name(net.name().text()).equals(chosen)) {
        return new Imports(file, warnings).read(net);
      }
    }
    Net net = model.net(new Source("--net", chosen), Overrides.NONE);
    return PnmlNet.of(chosen, net, content.source().whole());
  }

  private static String onlyNet(ModelFile model) {
    List<String> nets =
        model.specification().all(Defining.class).stream()
            .filter(d -> isNet(d) && d.parameters().isEmpty())
            .map(d -> Notation.name(d.name().text()))
            .toList();
    if (nets.size() != 1) {
      throw new BadInputException(
          model.specification().source().whole(),
          nets.isEmpty()
              ? "the model declares no net"
              : "the model has several nets (" + Words.some(nets) + "); choose one with --net");
    }
    return nets.get(0);
  }

  private static boolean isNet(Defining declaration) {
    return declaration instanceof Declaration.DrawnNet
        || declaration instanceof Declaration.ComputedNet
        || declaration instanceof Declaration.ImportedNet;
  }

  /** The text of a model whose one net-token is this net. */
  public static String text(PnmlNet net) {
    return Conversion.text(new PnmlSyntax(net).model(), Format.TEXT);
  }

  /** Refuses an output that names no format or is one of the inputs, before any work is done. */
  public static void requireWritable(Path output, List<Path> inputs) {
    formatOf(output);
    inputs.forEach(input -> OutputFolder.requireDistinct(output, input));
  }

  /** As PNML, or as a model of one net-token, as the extension says. */
  public static void write(PnmlNet net, Path output) {
    Format format = formatOf(output);
    String text =
        format == Format.PNML
            ? PnmlWriter.write(net)
            : Conversion.text(new PnmlSyntax(net).model(), format);
    OutputFolder.write(output, out -> out.write(text));
  }

  private static Format formatOf(Path output) {
    return Format.byExtension(output)
        .orElseThrow(
            () ->
                new BadInputException(
                    output + " must end in .pnml, .hornet or .xml to say the format"));
  }
}
