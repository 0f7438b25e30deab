package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Source;
import hornet.model.Model;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Opens model files: the text form, the XML form, or PNML as a model of one net-token. Whatever is
 * wrong with one is a {@link BadInputException}.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /** Whether the extension is that of one of the formats. */
  public static boolean isNamedAsModel(Path file) {
    return Format.byExtension(file).isPresent();
  }

  public static Model load(Path file, Overrides overrides, Consumer<Diagnostic> warnings) {
    return read(file, warnings).model(overrides, warnings);
  }

  /** Reads a file once, for any number of models. */
  public static ModelFile read(Path file, Consumer<Diagnostic> warnings) {
    Content content = Content.read(file, warnings);
    if (content.net().filter(net -> net.initialMarking().isEmpty()).isPresent()) {
      warnings.accept(
          Diagnostic.warning(content.source().whole(), "the net has no initial marking"));
    }
    return content.at(file, warnings);
  }

  /** Reads the text form as if it were the content of the file, which need not exist. */
  public static ModelFile parse(Path file, String text, Consumer<Diagnostic> warnings) {
    return Content.ofText(new Source(file.toString(), text)).at(file, warnings);
  }
}
