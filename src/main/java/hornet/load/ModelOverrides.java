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
public record ModelOverrides(
    Map<String, Rational> constants,
    Optional<Rational> gamma,
    boolean ignoresBounds,
    List<String> queries) {

  public static final ModelOverrides NONE =
      new ModelOverrides(Map.of(), Optional.empty(), false, List.of());

  public ModelOverrides {
    constants = Map.copyOf(constants);
    queries = List.copyOf(queries);
  }

  public ModelOverrides withConstants(Map<String, Rational> values) {
    return new ModelOverrides(values, gamma, ignoresBounds, queries);
  }

  public ModelOverrides withoutBounds() {
    return new ModelOverrides(constants, gamma, true, queries);
  }

  public ModelOverrides withQueries(List<String> texts) {
    return new ModelOverrides(constants, gamma, ignoresBounds, texts);
  }
}
