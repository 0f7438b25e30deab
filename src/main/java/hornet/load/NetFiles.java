package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.OutputFolder;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.gspn.GspnModel;
import hornet.load.gspn.LabelledNet;
import hornet.load.io.QuotedExcerpts;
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

  /** The net of a PNML or PNPRO file; of a model, the given net term or else its only net. */
  public static LabelledNet read(Path file, Optional<String> term, Consumer<Diagnostic> warnings) {
    ModelFileContent content = ModelFileContent.read(file, warnings);
    if (content.net().isPresent() && term.isEmpty()) {
      return LabelledNet.of(content.net().get().net(), warnings);
    }
    ModelFile model = content.at(file, warnings);
    String chosen = term.orElseGet(() -> onlyNet(model));
    for (DeclarationSyntax.ImportedNet net :
        model.specification().all(DeclarationSyntax.ImportedNet.class)) {
      if (ModelNotation.name(net.name().text()).equals(chosen)) {
        return LabelledNet.of(new ImportedNets(file, warnings).read(net), warnings);
      }
    }
    Net net = model.net(SourceText.of(Setting.NET_TERM, chosen), ModelOverrides.NONE);
    return LabelledNet.of(chosen, net, content.source().whole());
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
  public static String text(LabelledNet net) {
    return FormatConversion.text(GspnModel.ofPnml(net.toGspn()).declarations(), ModelFormat.TEXT);
  }

  /** Refuses an output that names no format or is one of the inputs, before any work is done. */
  public static void requireWritable(Path output, List<Path> inputs) {
    formatOf(output);
    inputs.forEach(input -> OutputFolder.requireDistinct(output, NetPage.of(input).file()));
  }

  /** As PNML, or as a model of one net-token, as the extension says. */
  public static void write(LabelledNet net, Path output) {
    ModelFormat format = formatOf(output);
    String text =
        format == ModelFormat.PNML
            ? PnmlWriter.write(net)
            : FormatConversion.text(GspnModel.ofPnml(net.toGspn()).declarations(), format);
    OutputFolder.write(output, out -> out.write(text));
  }

  private static ModelFormat formatOf(Path output) {
    return ModelFormat.byExtension(output)
        .filter(format -> format != ModelFormat.PNPRO)
        .orElseThrow(
            () ->
                new BadInputException(
                    output + " must end in .pnml, .hornet or .xml to say the format"));
  }
}
