package hornet.load;

import hornet.base.Rational;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a run changes about a model file.
 *
 * @param constants values for some of its constants
 * @param gamma in place of its {@code mape} line, if it has one
 * @param queries in place of its properties, unless empty: each a query or a property's name
 */
public record Overrides(
    Map<String, Rational> constants,
    Optional<Rational> gamma,
    boolean ignoresBounds,
    List<String> queries) {

  public static final Overrides NONE = new Overrides(Map.of(), Optional.empty(), false, List.of());

  public Overrides {
    constants = Map.copyOf(constants);
    queries = List.copyOf(queries);
  }

  public Overrides withConstants(Map<String, Rational> values) {
    return new Overrides(values, gamma, ignoresBounds, queries);
  }

  public Overrides withoutBounds() {
    return new Overrides(constants, gamma, true, queries);
  }

  public Overrides withQueries(List<String> texts) {
    return new Overrides(constants, gamma, ignoresBounds, texts);
  }
}
