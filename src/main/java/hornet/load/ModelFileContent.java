package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.SourceText;
import hornet.load.gspn.GspnModel;
import hornet.load.io.InputLimits;
import hornet.load.io.TextInput;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.ModelSyntax;
import hornet.load.text.CommentFinder;
import hornet.load.text.TextReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * What a model file holds, in whichever format.
 *
 * @param net the net of a PNML or PNPRO file
 * @param hasComments whether a model in the text or the XML form has any
 */
record ModelFileContent(
    ModelFormat format,
    SourceText source,
    List<DeclarationSyntax> declarations,
    Optional<GspnModel> net,
    BooleanSupplier hasComments) {
  static ModelFileContent read(Path path, Consumer<Diagnostic> warnings) {
    NetPage chosen = NetPage.of(path);
    Path file = chosen.file();
    return TextInput.read(
        file,
        InputLimits.XML_SIZE,
        warnings,
        text -> {
          if (text.isXml()) {
            return XmlContent.read(text, chosen.page(), warnings);
          }
          if (ModelFormat.byExtension(file).orElse(ModelFormat.TEXT) != ModelFormat.TEXT) {
            String fault = text.head().isBlank() ? "the file is empty" : "the file holds no XML";
            throw new BadInputException(text.source().whole(), fault);
          }
          if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.csv(\\.gz)?")) {
            throw new BadInputException(
                text.source().whole(), "this is a table, not a model or net");
          }
          return ofText(text.whole());
        });
  }

  static ModelFileContent ofText(SourceText source) {
    return new ModelFileContent(
        ModelFormat.TEXT,
        source,
        TextReader.declarations(source),
        Optional.empty(),
        () -> CommentFinder.findsOneIn(source.text()));
  }

  /** As the model of the given file, from which it takes its name and finds its imports. */
  ModelFile at(Path file, Consumer<Diagnostic> warnings) {
    return new ModelFile(
        new ModelSyntax(NetPage.of(file).modelName(), source, declarations),
        new ImportedNets(file, warnings),
        net);
  }

  /** As {@link #at}, with a word on what a net file leaves unsaid about its chain. */
  ModelFile opened(Path file, Consumer<Diagnostic> warnings) {
    net.map(GspnModel::net)
        .ifPresent(
            gspn -> {
              gspn.tellOfDefaultRates(warnings);
              if (gspn.isUnmarked()) {
                warnings.accept(
                    Diagnostic.warning(source.whole(), "the net has no initial marking"));
              }
            });
    return at(file, warnings);
  }
}
