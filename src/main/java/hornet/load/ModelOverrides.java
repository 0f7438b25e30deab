package hornet.load;

import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.SourceText;
import hornet.chain.TimeDomain;
import hornet.load.io.InputLimits;
import hornet.load.io.TextInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a run changes about a model file.
 *
 * @param constants values for some of its constants
 * @param gamma in place of its {@code mape} line, if it has one
 * @param queries in place of its properties, unless empty: each a query or a property's name
 * @param propertyFile a PRISM property file, whose properties stand in place of its own
 * @param time in place of the model's own reading of its rates
 */
public record ModelOverrides(
    Map<String, Rational> constants,
    Optional<Rational> gamma,
    boolean ignoresBounds,
    List<String> queries,
    Optional<SourceText> propertyFile,
    Optional<TimeDomain> time) {

  public static final ModelOverrides NONE =
      new ModelOverrides(
          Map.of(), Optional.empty(), false, List.of(), Optional.empty(), Optional.empty());

  public ModelOverrides {
    constants = Map.copyOf(constants);
    queries = List.copyOf(queries);
  }

  public ModelOverrides withConstants(Map<String, Rational> values) {
    return new ModelOverrides(values, gamma, ignoresBounds, queries, propertyFile, time);
  }

  public ModelOverrides withoutBounds() {
    return new ModelOverrides(constants, gamma, true, queries, propertyFile, time);
  }

  public ModelOverrides withQueries(List<String> texts) {
    return new ModelOverrides(constants, gamma, ignoresBounds, texts, propertyFile, time);
  }

  /** Reads the file. */
  public ModelOverrides withPropertyFile(Path file, Consumer<Diagnostic> warnings) {
    SourceText text = TextInput.read(file, InputLimits.TEXT_SIZE, warnings, TextInput::whole);
    return new ModelOverrides(constants, gamma, ignoresBounds, queries, Optional.of(text), time);
  }

  public ModelOverrides withTime(TimeDomain other) {
    return new ModelOverrides(
        constants, gamma, ignoresBounds, queries, propertyFile, Optional.of(other));
  }
}
