package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.FileErrors;
import hornet.base.Source;
import hornet.load.syntax.Specification;
import hornet.load.text.TextReader;
import hornet.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Opens model files. Whatever is wrong with one is a {@link BadInputException}. */
public final class ModelFiles {
  private ModelFiles() {}

  public static Model load(Path file, Overrides overrides, Consumer<Diagnostic> warnings) {
    return read(file, warnings).model(overrides, warnings);
  }

  /** Reads a file once, for any number of models. */
  public static ModelFile read(Path file, Consumer<Diagnostic> warnings) {
    Source source = new Source(file.toString(), "");
    try {
      return parse(file, Files.readString(file), warnings);
    } catch (IOException e) {
      throw new BadInputException(source.whole(), "cannot read it: " + FileErrors.describe(e));
    }
  }

  /** Reads the text form as if it were the content of the file, which need not exist. */
  public static ModelFile parse(Path file, String text, Consumer<Diagnostic> warnings) {
    Source source = new Source(file.toString(), text);
    String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
    return new ModelFile(
        new Specification(name, source, TextReader.declarations(source)),
        net -> {
          throw new BadInputException(net.position(), "nets from files are not supported");
        });
  }
}
