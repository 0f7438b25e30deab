package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.OutputFolder;
import hornet.base.SourceText;
import hornet.load.syntax.DeclarationSyntax;
import hornet.model.Model;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Opens model files: the text form, the XML form, or a net in PNML or PNPRO. Whatever is wrong with
 * one is a {@link BadInputException}.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** Whether the extension is that of one of the formats. */
  public static boolean isNamedAsModel(Path file) {
    return ModelFormat.byExtension(file).isPresent();
  }

  public static Model load(Path file, ModelOverrides overrides, Consumer<Diagnostic> warnings) {
    return read(file, warnings).model(overrides, warnings);
  }

  /** Reads a file once, for any number of models. */
  public static ModelFile read(Path file, Consumer<Diagnostic> warnings) {
    return ModelFileContent.read(file, warnings).opened(file, warnings);
  }

  /** Refuses an output that is the model's own file, or a net that it imports. */
  public static void requireNoInput(ModelFile model, Path output) {
    Path file = Path.of(model.specification().source().name());
    ImportedNets imports = new ImportedNets(file, warning -> {});
    OutputFolder.requireDistinct(output, file);
    for (DeclarationSyntax.ImportedNet net :
        model.specification().all(DeclarationSyntax.ImportedNet.class)) {
      OutputFolder.requireDistinct(output, NetPage.of(imports.locate(net)).file());
    }
  }

  /** Reads the text form as if it were the content of the file, which need not exist. */
  public static ModelFile parse(Path file, String text, Consumer<Diagnostic> warnings) {
    return ModelFileContent.ofText(new SourceText(file.toString(), text)).at(file, warnings);
  }
}
