package hornet.flat;

import hornet.model.Expr;
import hornet.model.Kind;
import hornet.model.Slot;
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
record Scope(Map<String, Meaning> variables, Condition path, Map<Kind, Optional<Slot>> positions) {
  static final Scope EMPTY = new Scope(Map.of(), Condition.TRUE, Map.of());

  Meaning get(Expr.Variable variable) {
    return Objects.requireNonNull(variables.get(variable.name()));
  }

  Scope with(Expr.Variable variable, Meaning meaning) {
    Map<String, Meaning> more = new HashMap<>(variables);
    more.put(variable.name(), meaning);
    return new Scope(more, path, positions);
  }

  Scope given(Condition condition) {
    return new Scope(variables, Conditions.all(path, condition), positions);
  }

  Scope at(Kind kind, Optional<Slot> position) {
    Map<Kind, Optional<Slot>> more = new HashMap<>(positions);
    more.put(kind, position);
    return new Scope(variables, path, more);
  }
}
