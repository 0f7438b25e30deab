package hornet.cli;

import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a CSV goes. */
final class CsvOption {
  @Option(names = "--csv", paramLabel = "FILE", description = "Writes CSV; - is standard output.")
  private @Nullable Path file;

  boolean isGiven() {
    return file != null;
  }

  /** The file, unless the CSV goes to standard output. */
  Optional<Path> file() {
    return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
  }

  void requireWritable(List<Path> inputs) {
    file().ifPresent(path -> OutputDestination.requireFitForResults(path, inputs));
  }

  void write(Terminal terminal, OutputFile.Content content) throws IOException {
    if (file().isPresent()) {
      OutputFolder.write(file().get(), content);
    } else {
      terminal.stream(content);
    }
  }
}
