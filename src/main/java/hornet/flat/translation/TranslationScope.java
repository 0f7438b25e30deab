package hornet.flat.translation;

import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.NetOnPlace;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What is given while a term is translated.
 *
 * @param path what holds wherever the term is evaluated at all
 * @param positions for some solo kinds, where their net-token is, if there is one
 */
public record TranslationScope(
    Map<String, PartialValue> variables,
    FlatCondition path,
    Map<Kind, Optional<NetOnPlace>> positions) {
  public static final TranslationScope EMPTY =
      new TranslationScope(Map.of(), FlatCondition.TRUE, Map.of());

  PartialValue get(Expr.Variable variable) {
    return Objects.requireNonNull(variables.get(variable.name()));
  }

  public TranslationScope with(Expr.Variable variable, PartialValue meaning) {
    Map<String, PartialValue> more = new HashMap<>(variables);
    more.put(variable.name(), meaning);
    return new TranslationScope(more, path, positions);
  }

  public TranslationScope given(FlatCondition condition) {
    return new TranslationScope(variables, FlatConditions.all(path, condition), positions);
  }

  TranslationScope at(Kind kind, Optional<NetOnPlace> position) {
    Map<Kind, Optional<NetOnPlace>> more = new HashMap<>(positions);
    more.put(kind, position);
    return new TranslationScope(variables, path, more);
  }
}
