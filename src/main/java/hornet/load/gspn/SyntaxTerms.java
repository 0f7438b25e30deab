package hornet.load.gspn;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.load.syntax.TermSyntax;
import hornet.load.syntax.TermSyntax.Numeral;
import hornet.load.syntax.TermSyntax.Operation;
import hornet.load.syntax.WrittenName;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.TermEvaluator;
import hornet.model.TermType;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Builds the terms of a {@link ImportedGspn}. Whatever has a value already is replaced by that
 * value.
 */
public final class SyntaxTerms {
  /** The most operators and operands in a term, with those that are shared counted each time. */
  private static final int MOST_NODES = 100_000;

  private static final String COUNT = "count";

  private SyntaxTerms() {}

  public static TermSyntax number(long value, SourcePosition position) {
    return new Numeral(Rational.of(value), position);
  }

  static TermSyntax truth(boolean holds, SourcePosition position) {
    return new WrittenName(Boolean.toString(holds), position);
  }

  public static TermSyntax tokensOn(String place, SourcePosition position) {
    return new TermSyntax.Call(
        new WrittenName(COUNT, position), List.of(new WrittenName(place, position)));
  }

  /** The p of {@code count(p)}. */
  static Optional<WrittenName> countedPlace(TermSyntax term) {
    return term instanceof TermSyntax.Call call
            && call.callee().text().equals(COUNT)
            && call.arguments().size() == 1
            && call.arguments().get(0) instanceof WrittenName place
        ? Optional.of(place)
        : Optional.empty();
  }

  public static Optional<Rational> valueOf(TermSyntax term) {
    return term instanceof Numeral numeral ? Optional.of(numeral.value()) : Optional.empty();
  }

  public static boolean is(int value, TermSyntax term) {
    return term instanceof Numeral numeral && numeral.value().equals(Rational.of(value));
  }

  static boolean is(boolean truth, TermSyntax term) {
    return term instanceof WrittenName name && name.text().equals(Boolean.toString(truth));
  }

  public static TermSyntax apply(Operator operator, TermSyntax... operands) {
    return apply(operator, List.of(operands));
  }

  static TermSyntax apply(Operator operator, List<TermSyntax> operands) {
    TermSyntax first = operands.get(0);
    if (operator == Operator.IF && (is(true, first) || is(false, first))) {
      return operands.get(is(true, first) ? 1 : 2);
    }
    int neutral = operator == Operator.ADD || operator == Operator.SUBTRACT ? 0 : 1;
    return switch (operator) {
      case ADD, MULTIPLY ->
          is(neutral, first) ? operands.get(1) : withoutNeutral(operator, operands, neutral);
      case SUBTRACT, DIVIDE -> withoutNeutral(operator, operands, neutral);
      default -> evaluated(operator, operands);
    };
  }

  private static TermSyntax withoutNeutral(
      Operator operator, List<TermSyntax> operands, int neutral) {
    return is(neutral, operands.get(1)) ? operands.get(0) : evaluated(operator, operands);
  }

  private static TermSyntax evaluated(Operator operator, List<TermSyntax> operands) {
    SourcePosition position = operands.get(0).position();
    Operation written = new Operation(operator, operands, position);
    List<Expr> values = operands.stream().flatMap(operand -> literal(operand).stream()).toList();
    if (values.size() < operands.size()) {
      return written;
    }
    try {
      TermEvaluator evaluator = new TermEvaluator();
      return operator.result() == Operator.Sort.CONDITION
          ? truth(
              evaluator.holds(
                  new Expr.Apply(operator, values, TermType.CONDITION, position),
                  VariableBinding.EMPTY),
              position)
          : new Numeral(
              evaluator.number(
                  new Expr.Apply(operator, values, TermType.NUMBER, position),
                  VariableBinding.EMPTY),
              position);
    } catch (UndefinedException e) {
      return written; // it is an error only where it is needed
    }
  }

  private static Optional<Expr> literal(TermSyntax term) {
    return is(true, term) || is(false, term)
        ? Optional.of(Expr.truth(is(true, term)))
        : valueOf(term).map(Expr::number);
  }

  /** One or more terms under an associative operator, as a balanced tree. */
  public static TermSyntax join(Operator operator, List<TermSyntax> terms) {
    int half = (terms.size() + 1) / 2;
    return terms.size() == 1
        ? terms.get(0)
        : apply(
            operator,
            join(operator, terms.subList(0, half)),
            join(operator, terms.subList(half, terms.size())));
  }

  /** The term with another in place of each constant's name. */
  static TermSyntax substitute(TermSyntax term, Function<WrittenName, TermSyntax> constants) {
    if (term instanceof Operation operation) {
      return apply(
          operation.operator(),
          operation.operands().stream().map(operand -> substitute(operand, constants)).toList());
    }
    return term instanceof WrittenName name ? constants.apply(name) : term;
  }

  /** The numbers, names and counts in a term. */
  static Stream<TermSyntax> leaves(TermSyntax term) {
    List<TermSyntax> leaves = new ArrayList<>();
    Deque<TermSyntax> pending = new ArrayDeque<>(List.of(term));
    for (int nodes = 0; !pending.isEmpty(); nodes++) {
      if (nodes == MOST_NODES) {
        throw new LimitException(
            term.position()
                + ": written out, an expression passes the limit of "
                + MOST_NODES
                + " operators and operands");
      }
      TermSyntax next = pending.pop();
      if (next instanceof Operation operation) {
        operation.operands().forEach(pending::push);
      } else {
        leaves.add(next);
      }
    }
    return leaves.stream();
  }

  /** Refuses a term that has grown too large by repeating its parts. */
  static TermSyntax limited(TermSyntax term) {
    leaves(term).close();
    return term;
  }

  public static boolean readsMarking(TermSyntax term) {
    return leaves(term).anyMatch(leaf -> countedPlace(leaf).isPresent());
  }
}
