package hornet.load.family;

import hornet.model.Expr;
import hornet.model.Operator;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that counts only under a condition, if there is one. */
public record Conditional<T>(Optional<Expr> condition, T value) {
  public static <T> Conditional<T> always(T value) {
    return new Conditional<>(Optional.empty(), value);
  }

  public Expr orZero(Expr number) {
    return condition.map(holds -> SyntheticTerms.orZero(holds, number)).orElse(number);
  }

  /** The inner case, under both conditions. */
  public <U> Conditional<U> and(Conditional<U> inner) {
    return new Conditional<>(
        Stream.concat(condition.stream(), inner.condition.stream())
            .reduce((a, b) -> SyntheticTerms.apply(Operator.AND, b.position(), a, b)),
        inner.value);
  }
}
