package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.OutputFolder;
import hornet.load.ModelFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where a command that writes one file puts it: {@code -o} names the file, or its folder. */
final class OutputDestination {
  private final Path path;

  /** A file's name must have one of the extensions, so that no model is written over. */
  OutputDestination(Path path, List<String> extensions) {
    this.path = path;
    if (!extension().map(extensions::contains).orElse(true)) {
      throw new BadInputException(
          "cannot write " + path + ": its name must end in ." + String.join(" or .", extensions));
    }
  }

  /** Refuses a file that cannot be written, or whose loss would be that of an input or a model. */
  static void requireFitForResults(Path file, List<Path> inputs) {
    OutputFolder.requireWritable(file);
    inputs.forEach(input -> OutputFolder.requireDistinct(file, input));
    if (ModelFiles.isNamedAsModel(file)) {
      throw new BadInputException("cannot write results to " + file + ": that is a model's name");
    }
  }

  /** Empty if the path is a folder or a device, or has no extension and so names a new folder. */
  Optional<String> extension() {
    String name = String.valueOf(path.getFileName());
    return Files.isDirectory(path) || !name.contains(".")
        ? Optional.empty()
        : Optional.of(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
  }

  /** Writes the text, in a folder under the given name, and prints where. */
  void write(String nameInFolder, String text, Terminal terminal) {
    boolean isDevice = Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path);
    Path file = isDevice || extension().isPresent() ? path : path.resolve(nameInFolder);
    OutputFolder.write(file, out -> out.write(text));
    if (!isDevice) {
      terminal.line(file.toString());
    }
  }
}
