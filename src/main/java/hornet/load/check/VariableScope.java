package hornet.load.check;

import hornet.model.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The variables that a term may use. */
record VariableScope(Map<String, Expr.Variable> variables) {
  static final VariableScope EMPTY = new VariableScope(Map.of());

  VariableScope with(Expr.Variable variable) {
    Map<String, Expr.Variable> more = new HashMap<>(variables);
    more.put(variable.name(), variable);
    return new VariableScope(more);
  }

  Optional<Expr.Variable> find(String name) {
    return Optional.ofNullable(variables.get(name));
  }
}
