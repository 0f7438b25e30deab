package hornet.load;

import hornet.base.Rational;
import hornet.chain.TimeDomain;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a run changes about a model file.
 *
 * @param constants values for some of its constants
 * @param gamma in place of its {@code mape} line, if it has one
 * @param queries in place of its properties, unless empty: each a query or a property's name
 * @param time in place of the model's own reading of its rates
 */
public record ModelOverrides(
    Map<String, Rational> constants,
    Optional<Rational> gamma,
    boolean ignoresBounds,
    List<String> queries,
    Optional<TimeDomain> time) {

  public static final ModelOverrides NONE =
      new ModelOverrides(Map.of(), Optional.empty(), false, List.of(), Optional.empty());

  public ModelOverrides {
    constants = Map.copyOf(constants);
    queries = List.copyOf(queries);
  }

  public ModelOverrides withConstants(Map<String, Rational> values) {
    return new ModelOverrides(values, gamma, ignoresBounds, queries, time);
  }

  public ModelOverrides withoutBounds() {
    return new ModelOverrides(constants, gamma, true, queries, time);
  }

  public ModelOverrides withQueries(List<String> texts) {
    return new ModelOverrides(constants, gamma, ignoresBounds, texts, time);
  }

  public ModelOverrides withTime(TimeDomain other) {
    return new ModelOverrides(constants, gamma, ignoresBounds, queries, Optional.of(other));
  }
}
