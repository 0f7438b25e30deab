package hornet.cli;

import hornet.task.ModelInput;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** What to ask in place of the model's properties. */
final class PropertyOption {
  @Option(
      names = "--property",
      paramLabel = "QUERY",
      description = "A query, or a property's name. May repeat. Default: the model's properties.")
  private List<String> queries = new ArrayList<>();

  boolean isGiven() {
    return !queries.isEmpty();
  }

  ModelInput askedOf(ModelInput input) {
    return input.with(input.overrides().withQueries(queries));
  }
}
