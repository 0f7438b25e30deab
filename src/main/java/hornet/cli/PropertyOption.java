package hornet.cli;

import hornet.load.ModelOverrides;
import hornet.task.ModelInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to ask in place of the model's properties. */
final class PropertyOption {
  @Option(
      names = "--property",
      paramLabel = "QUERY",
      description = "A query, or a property's name. May repeat. Default: the model's properties.")
  private List<String> queries = new ArrayList<>();

  @Option(
      names = "--properties",
      paramLabel = "FILE",
      description = "A PRISM property file, in place of the model's properties.")
  private @Nullable Path file;

  boolean isGiven() {
    return !queries.isEmpty() || file != null;
  }

  /** The files that a command reads. */
  List<Path> inputs(Path model) {
    return file == null ? List.of(model) : List.of(model, file);
  }

  ModelInput askedOf(ModelInput input, Terminal terminal) {
    ModelOverrides asked = input.overrides().withQueries(queries);
    return input.with(file == null ? asked : asked.withPropertyFile(file, terminal::warn));
  }
}
