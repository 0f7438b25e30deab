package hornet.cli;

import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.template.Templates;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where an export goes, and which templates write it. */
final class ExportOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder to write to (default: the current one).")
  private Path folder = Path.of("");

  @Mixin private final TemplatesOption templates = new TemplatesOption();

  Path folder() {
    return folder;
  }

  Templates templates() {
    return templates.templates();
  }

  /** Writes all of the files or none, and prints their paths. */
  void write(List<OutputFile> files, Terminal terminal) {
    OutputFolder.write(folder, files).forEach(path -> terminal.line(path.toString()));
  }
}
