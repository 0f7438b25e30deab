package hornet.cli;

import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a CSV goes. */
final class CsvOption {
  @Option(names = "--csv", paramLabel = "FILE", description = "Writes CSV; - is standard output.")
  private @Nullable Path file;

  boolean isGiven() {
    return file != null;
  }

  /** To the file, or to standard output if none is named. */
  void write(Terminal terminal, OutputFile.Content content) throws IOException {
    if (file == null || file.toString().equals("-")) {
      terminal.stream(content);
    } else {
      OutputFolder.write(file, content);
    }
  }
}
