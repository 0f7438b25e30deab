package hornet.load.family;

import static java.util.stream.Collectors.joining;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.IndexRange;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.WrittenName;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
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

