package hornet.load.family;

import java.util.List;

/** Syntax from inside blocks, with the values that their variables have for this member. */
public record Scoped<S>(S syntax, VariableScope scope) {
  /** Those of one form. */
  public static <S, F extends S> List<Scoped<F>> all(Class<F> form, List<Scoped<S>> items) {
    return items.stream()
        .filter(item -> form.isInstance(item.syntax))
        .map(item -> new Scoped<>(form.cast(item.syntax), item.scope))
        .toList();
  }
}
