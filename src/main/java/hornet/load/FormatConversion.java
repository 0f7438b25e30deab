package hornet.load;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.FileErrors;
import hornet.base.OutputFolder;
import hornet.load.syntax.DeclarationSyntax;
import hornet.load.syntax.DeclarationSyntax.ImportedNet;
import hornet.load.text.TextWriter;
import hornet.load.xml.XmlWriter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Writes a model again in the text or the XML form. All is kept but comments and layout. */
public final class FormatConversion {
  private final Path file;
  private final ModelFile model;
  private final ModelFormat format;
  private final List<DeclarationSyntax> declarations;
  private final Consumer<Diagnostic> warnings;

  /** Reads and checks the model. The overrides become part of what is written. */
  public FormatConversion(Path file, ModelOverrides overrides, Consumer<Diagnostic> warnings) {
    ModelFileContent content = ModelFileContent.read(file, warnings);
    model = content.opened(file, warnings);
    model.model(overrides, warnings);
    if (content.hasComments().getAsBoolean()) {
      warnings.accept(
          Diagnostic.warning(
              content.source().whole(), "the comments are dropped: the converted model has none"));
    }
    this.file = file;
    this.format = content.format();
    this.declarations = model.with(overrides).declarations();
    this.warnings = warnings;
  }

  /** XML for a model in text, and text for any other. Paths stay as they are. */
  public String inOtherForm() {
    for (DeclarationSyntax declaration : declarations) {
      if (declaration instanceof ImportedNet net && !Path.of(net.path()).isAbsolute()) {
        String message = "this path holds only beside the model; -o adapts it to another folder";
        warnings.accept(Diagnostic.warning(net.position(), message));
      }
    }
    return text(declarations, format == ModelFormat.TEXT ? ModelFormat.XML : ModelFormat.TEXT);
  }

  /** In the form that the extension names, with paths that hold from there. */
  public void writeTo(Path output) {
    ModelFormat target =
        ModelFormat.byExtension(output)
            .filter(named -> named == ModelFormat.TEXT || named == ModelFormat.XML)
            .orElseThrow(
                () ->
                    new BadInputException(output + " must end in .hornet or .xml to say the form"));
    ModelFiles.requireNoInput(model, output);
    List<DeclarationSyntax> moved =
        declarations.stream()
            .map(d -> d instanceof ImportedNet net ? seenFrom(output, net) : d)
            .toList();
    String text = text(moved, target);
    OutputFolder.write(output, out -> out.write(text));
  }

  static String text(List<DeclarationSyntax> declarations, ModelFormat format) {
    return format == ModelFormat.XML
        ? XmlWriter.write(declarations)
        : TextWriter.write(declarations);
  }

  private ImportedNet seenFrom(Path output, ImportedNet net) {
    Path imported = new ImportedNets(file, warnings).locate(net);

    Path folder = folderOf(output);
    if (Path.of(net.path()).isAbsolute() || folder.equals(folderOf(file))) {
      return net;
    }
    Path target = folderOf(imported).resolve(imported.getFileName());
    boolean sameDrive = Objects.equals(folder.getRoot(), target.getRoot());
    String path = (sameDrive ? folder.relativize(target) : target).toString();
    if (path.chars().anyMatch(c -> c == '"' || Character.isISOControl(c))) {
      throw new BadInputException(net.position(), "a model cannot spell the path " + path);
    }
    return new ImportedNet(
        net.name(), net.kind(), path.replace(File.separatorChar, '/'), net.position());
  }

  private static Path folderOf(Path file) {
    return real(Objects.requireNonNull(file.toAbsolutePath().getParent()));
  }

  /** With links followed, as {@code ..} follows them; the path's end need not exist yet. */
  private static Path real(Path path) {
    try {
      return path.toFile().getCanonicalFile().toPath();
    } catch (IOException e) {
      throw new BadInputException("cannot find " + path + ": " + FileErrors.describe(e));
    }
  }
}
