package hornet.flat.translation;

import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.TokenHolder;
import hornet.model.Expr;
import hornet.model.NetToken;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What is given while a term is translated.
 *
 * @param path what holds wherever the term is evaluated at all
 * @param positions for some holders, their bare net-token, if they have one
 */
public record TranslationScope(
    Map<String, PartialValue> variables,
    FlatCondition path,
    Map<TokenHolder, Optional<NetToken>> positions) {
  public static final TranslationScope EMPTY =
      new TranslationScope(Map.of(), FlatCondition.TRUE, Map.of());

  public PartialValue get(Expr.Variable variable) {
    return Objects.requireNonNull(variables.get(variable.name()));
  }

  public TranslationScope with(Expr.Variable variable, PartialValue meaning) {
    Map<String, PartialValue> more = new HashMap<>(variables);
    more.put(variable.name(), meaning);
    return new TranslationScope(more, path, positions);
  }

  public TranslationScope given(FlatCondition condition) {
    return condition.equals(FlatCondition.TRUE)
        ? this
        : new TranslationScope(variables, FlatConditions.all(path, condition), positions);
  }

  /** Whether no marking takes this path, as far as its form shows. */
  public boolean isImpossible() {
    return path.equals(FlatCondition.FALSE);
  }

  public TranslationScope at(TokenHolder holder, Optional<NetToken> token) {
    Map<TokenHolder, Optional<NetToken>> more = new HashMap<>(positions);
    more.put(holder, token);
    return new TranslationScope(variables, path, more);
  }
}
