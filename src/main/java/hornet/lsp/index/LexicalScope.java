package hornet.lsp.index;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The variables that are known at some point of a text. */
record LexicalScope(Map<String, ScopedVariable> variables) {
  static final LexicalScope EMPTY = new LexicalScope(Map.of());

  /**
   * @param kind that of its nets; empty for a number, or if it is not known
   */
  record ScopedVariable(Symbol symbol, String kind, boolean isTaken) {}

  LexicalScope with(ScopedVariable variable) {
    Map<String, ScopedVariable> more = new HashMap<>(variables);
    more.put(variable.symbol.name(), variable);
    return new LexicalScope(more);
  }

  Optional<ScopedVariable> find(String name) {
    return Optional.ofNullable(variables.get(name));
  }
}
