package hornet.load.family;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The values that a number may take as a transition's {@code for} variables vary. Operands are
 * taken to vary independently, so there may be too many.
 *
 * @param isComplete false if the number depends on the state or on a net. Each such part is then
 *     assumed to be a natural number up to {@link #MAX_ASSUMED}, and other values may turn up.
 */
public record PossibleValues(NavigableSet<Rational> values, boolean isComplete) {
  static final int MAX_ASSUMED = 64;

  /** The most values of one index, and the most combinations of one operator's operands. */
  static final int MAX_VALUES = 100_000;

  public static PossibleValues of(Expr number, VariableScope scope, TermEvaluator evaluator) {
    if (number instanceof Expr.Variable variable
        && scope.meaning(variable).orElse(null) instanceof VariableScope.Choice choice) {
      return choice.values().get();
    }
    List<Expr> operands = number.operands();
    if (number.isConstant()) {
      return new PossibleValues(valuesOf(List.of(number), evaluator), true);
    } else if (number.applies(Operator.IF)) {
      return ofAny(operands.subList(1, 3), scope, evaluator);
    } else if (!isFunctionOfNumbers(number)) {
      return new PossibleValues(wholeNumbers(Rational.ZERO, Rational.of(MAX_ASSUMED)), false);
    }
    List<List<Expr>> combinations = List.of(List.of());
    boolean isComplete = true;
    for (Expr operand : operands) {
      PossibleValues possible = of(operand, scope, evaluator);
      isComplete &= possible.isComplete;
      combinations = extend(combinations, possible.values);
    }
    List<Expr> instances = combinations.stream().map(some -> withOperands(number, some)).toList();
    return new PossibleValues(valuesOf(instances, evaluator), isComplete);
  }

  /** Those of any of the numbers. */
  public static PossibleValues ofAny(
      List<Expr> numbers, VariableScope scope, TermEvaluator evaluator) {
    NavigableSet<Rational> values = new TreeSet<>();
    boolean isComplete = true;
    for (Expr number : numbers) {
      PossibleValues possible = of(number, scope, evaluator);
      values.addAll(possible.values);
      isComplete &= possible.isComplete;
    }
    return new PossibleValues(values, isComplete);
  }

  /** The whole numbers from the least of these values to the greatest of the others. */
  public PossibleValues upTo(PossibleValues last) {
    return new PossibleValues(
        values.isEmpty() || last.values.isEmpty()
            ? new TreeSet<>()
            : wholeNumbers(values.first().floor(), last.values.last()),
        isComplete && last.isComplete);
  }

  private static boolean isFunctionOfNumbers(Expr number) {
    boolean isPure =
        number instanceof Expr.Apply
            || (number instanceof Expr.Call call && !call.definition().body().readsState());
    return isPure && number.operands().stream().allMatch(e -> e.type().equals(TermType.NUMBER));
  }

  private static Expr withOperands(Expr term, List<Expr> operands) {
    return term instanceof Expr.Apply apply
        ? new Expr.Apply(apply.operator(), operands, apply.type(), term.position())
        : new Expr.Call(((Expr.Call) term).definition(), operands, term.position());
  }

  private static List<List<Expr>> extend(List<List<Expr>> lists, NavigableSet<Rational> values) {
    requireFew(Rational.of((long) lists.size() * values.size()));
    List<List<Expr>> longer = new ArrayList<>();
    for (List<Expr> list : lists) {
      for (Rational value : values) {
        longer.add(Stream.concat(list.stream(), Stream.of(Expr.number(value))).toList());
      }
    }
    return longer;
  }

  private static NavigableSet<Rational> valuesOf(List<Expr> constants, TermEvaluator evaluator) {
    NavigableSet<Rational> values = new TreeSet<>();
    for (Expr constant : constants) {
      try {
        values.add(evaluator.number(constant, VariableBinding.EMPTY));
      } catch (UndefinedException e) {
        // No value here. If this case does come up, evaluating the number reports it.
      }
    }
    return values;
  }

  private static NavigableSet<Rational> wholeNumbers(Rational first, Rational last) {
    requireFew(last.subtract(first));
    NavigableSet<Rational> values = new TreeSet<>();
    Stream.iterate(first, n -> n.compareTo(last) <= 0, Rational.ONE::add).forEach(values::add);
    return values;
  }

  private static void requireFew(Rational count) {
    if (count.compareTo(Rational.of(MAX_VALUES)) > 0) {
      throw new LimitException(
          "an index or range that varies passes the limit of " + MAX_VALUES + " cases");
    }
  }
}
