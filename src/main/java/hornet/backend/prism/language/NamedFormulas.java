package hornet.backend.prism.language;

import hornet.template.IdentifierScope;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names for expressions, as many as PRISM can take: its check for cycles among them is cubic. */
final class NamedFormulas {
  static final int MAX_FORMULAS = 400;

  /** A name for an expression. */
  record Formula(String name, PrismExpression value) {}

  private final IdentifierScope identifiers;
  private final Map<List<String>, Formula> formulas = new LinkedHashMap<>();

  NamedFormulas(IdentifierScope identifiers) {
    this.identifiers = identifiers;
  }

  /** The name of a formula with that title and value or, if there are too many, the value. */
  PrismExpression name(String title, PrismExpression value) {
    List<String> key = List.of(title, value.text());
    if (formulas.size() >= MAX_FORMULAS && !formulas.containsKey(key)) {
      return value;
    }
    Formula formula =
        formulas.computeIfAbsent(key, unused -> new Formula(identifiers.fresh(title), value));
    return new PrismExpression(formula.name, PrismExpression.Level.ATOM, value.intSize());
  }

  Collection<Formula> all() {
    return formulas.values();
  }
}
