package hornet.task;

import hornet.base.OutputFile;
import hornet.base.OutputFolder;
import hornet.flat.Flattening;
import hornet.flat.FlatteningOptions;
import hornet.flat.pnml.PnmlExport;
import hornet.template.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Builds a model's flat net, and perhaps writes it as P/T PNML. */
public record FlattenTask(EngineSettings engine, Templates templates) {
  /** The flat net, and the file that was written of it. */
  public record Flattened(Flattening flattening, Optional<Path> file) {}

  /**
   * The output names a {@code .pnml} file, or a folder for one. With one, the flat net is the one
   * that a P/T net can say.
   */
  public Flattened run(ModelInput input, Optional<Path> output) {
    Flattening flattening =
        Flattening.of(
            input.model(engine.listener()),
            engine.engine(),
            engine.exploration(Flattening.DEFAULT_MAX_STATES),
            output.isPresent() ? PnmlExport.OPTIONS : FlatteningOptions.SYMBOLIC);
    return new Flattened(flattening, output.map(path -> write(flattening, path)));
  }

  private Path write(Flattening flattening, Path output) {
    OutputFile pnml = PnmlExport.file(flattening.net(), templates, engine.listener()::warn);
    boolean namesFile =
        !Files.isDirectory(output) && output.toString().toLowerCase(Locale.ROOT).endsWith(".pnml");
    Path file = namesFile ? output : output.resolve(pnml.name());
    PnmlExport.requireReplaceable(file);
    OutputFolder.write(file, pnml.content());
    return file;
  }
}
