package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.OutputFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Where a command that writes one file puts it: {@code -o} names the file, or its folder. */
record Destination(Path path) {
  /** The extension that the user chose, which must be one of those given. */
  Optional<String> extension(List<String> known) {
    if (!namesFile()) {
      return Optional.empty();
    }
    String name = path.getFileName().toString();
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!known.contains(extension)) {
      throw new BadInputException(
          "cannot write " + path + ": its name must end in ." + String.join(" or .", known));
    }
    return Optional.of(extension);
  }

  /** Writes the text, in a folder under the given name, and prints where. */
  void write(String nameInFolder, String text, Terminal terminal) {
    Path file = namesFile() || isDevice() ? path : path.resolve(nameInFolder);
    OutputFolder.write(file, out -> out.write(text));
    if (!isDevice()) {
      terminal.line(file.toString());
    }
  }

  private boolean namesFile() {
    return !Files.isDirectory(path) && String.valueOf(path.getFileName()).contains(".");
  }

  private boolean isDevice() {
    return Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path);
  }
}
