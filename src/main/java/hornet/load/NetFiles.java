package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.OutputFolder;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.io.QuotedExcerpts;
import hornet.load.pnml.PnmlNet;
import hornet.load.pnml.PnmlSyntax;
import hornet.load.pnml.PnmlWriter;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.DeclarationSyntax.Defining;
import hornet.model.ModelNotation;
import hornet.model.Net;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads and writes single object nets. */
public final class NetFiles {
  private NetFiles() {}

  /** The net of a PNML file; of a model, the given net term or else its only net. */
  public static PnmlNet read(Path file, Optional<String> term, Consumer<Diagnostic> warnings) {
    ModelFileContent content = ModelFileContent.read(file, warnings);
    if (content.net().isPresent() && term.isEmpty()) {
      return content.net().get();
    }
    ModelFile model = content.at(file, warnings);
    String chosen = term.orElseGet(() -> onlyNet(model));
    for (DeclarationSyntax.ImportedNet net :
        model.specification().all(DeclarationSyntax.ImportedNet.class)) {
      if (ModelNotation.name(net.name().text()).equals(chosen)) {
        return new ImportedNets(file, warnings).read(net);
      }
    }
    Net net = model.net(SourceText.of(Setting.NET_TERM, chosen), ModelOverrides.NONE);
    return PnmlNet.of(chosen, net, content.source().whole());
  }

  private static String onlyNet(ModelFile model) {
    List<String> nets =
        model.specification().all(Defining.class).stream()
            .filter(d -> isNet(d) && d.parameters().isEmpty())
            .map(d -> ModelNotation.name(d.name().text()))
            .toList();
    if (nets.size() != 1) {
      SourcePosition file = model.specification().source().whole();
      throw nets.isEmpty()
          ? new BadInputException(file, "the model declares no net")
          : new BadInputException(
              file,
              "the model has several nets (" + QuotedExcerpts.some(nets) + ")",
              new Remedy("choose one with {}", Setting.NET_TERM));
    }
    return nets.get(0);
  }

  private static boolean isNet(Defining declaration) {
    return declaration instanceof DeclarationSyntax.DrawnNet
        || declaration instanceof DeclarationSyntax.ComputedNet
        || declaration instanceof DeclarationSyntax.ImportedNet;
  }

  /** The text of a model whose one net-token is this net. */
  public static String text(PnmlNet net) {
    return FormatConversion.text(new PnmlSyntax(net).model(), ModelFormat.TEXT);
  }

  /** Refuses an output that names no format or is one of the inputs, before any work is done. */
  public static void requireWritable(Path output, List<Path> inputs) {
    formatOf(output);
    inputs.forEach(input -> OutputFolder.requireDistinct(output, input));
  }

  /** As PNML, or as a model of one net-token, as the extension says. */
  public static void write(PnmlNet net, Path output) {
    ModelFormat format = formatOf(output);
    String text =
        format == ModelFormat.PNML
            ? PnmlWriter.write(net)
            : FormatConversion.text(new PnmlSyntax(net).model(), format);
    OutputFolder.write(output, out -> out.write(text));
  }

  private static ModelFormat formatOf(Path output) {
    return ModelFormat.byExtension(output)
        .orElseThrow(
            () ->
                new BadInputException(
                    output + " must end in .pnml, .hornet or .xml to say the format"));
  }
}
