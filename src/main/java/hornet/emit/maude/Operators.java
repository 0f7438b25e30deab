package hornet.emit.maude;

import hornet.model.Operator;
import java.util.List;

/** How the language's operators are written in Maude, with the precedences that it gives them. */
final class Operators {
  private static final int MINUS = 15;
  private static final int POWER = 29;
  private static final int COMPOSITION = 35;
  private static final int EQUALITY = 51;
  private static final int NEGATION = 53;
  private static final int DISJUNCTION = 59;

  private Operators() {}

  /** The state is the variable that {@code deadlock} and {@code truncated} look at. */
  static Term apply(Operator operator, List<Term> operands, String state) {
    List<String> texts = operands.stream().map(Term::text).toList();
    return switch (operator) {
      case IF -> Term.closed("if %s then %s else %s fi".formatted(texts.toArray()));
      case OR -> chain(operands, "or-else", DISJUNCTION);
      case AND -> chain(operands, "and-then", Term.CONJUNCTION);
      case NOT -> prefix("not", NEGATION, operands.get(0));
      case EQUAL -> infix(operands, "equals", EQUALITY);
      case NOT_EQUAL -> prefix("not", NEGATION, infix(operands, "equals", EQUALITY));
      case LESS, AT_MOST, GREATER, AT_LEAST -> infix(operands, operator.symbol(), Term.COMPARISON);
      case ADD -> chain(operands, "+", Term.SUM);
      case SUBTRACT -> infix(operands, "-", Term.SUM);
      case MULTIPLY -> chain(operands, "*", Term.PRODUCT);
      case DIVIDE -> infix(operands, "/", Term.PRODUCT);
      case NEGATE -> prefix("-", MINUS, operands.get(0));
      case POWER -> infix(operands, "^", POWER);
      case PARALLEL, SEQUENCE -> infix(operands, operator.symbol(), COMPOSITION);
      case MIN, MAX -> texts.size() == 1 ? operands.get(0) : call(operator.symbol(), texts);
      case NET_OF -> call("net", texts);
      case DEADLOCK -> call("deadlock", List.of(state));
      case TRUNCATED -> call("holds", List.of("is-truncated", state));
      default -> call(operator.symbol().replace('_', '-'), texts);
    };
  }

  static Term plus(Term left, Term right) {
    return chain(List.of(left, right), "+", Term.SUM);
  }

  private static Term call(String operator, List<String> arguments) {
    return Term.closed(Syntax.call(operator, arguments));
  }

  private static Term prefix(String operator, int precedence, Term operand) {
    return new Term(operator + " " + operand.under(precedence), precedence, operator);
  }

  private static Term infix(List<Term> operands, String operator, int precedence) {
    return operands.get(0).infix(operator, precedence, operands.get(1));
  }

  /** For an associative operator, which needs no parentheses around itself. */
  private static Term chain(List<Term> operands, String operator, int precedence) {
    Term left = operands.get(0);
    return (left.operator().equals(operator) ? Term.closed(left.text()) : left)
        .infix(operator, precedence, operands.get(1));
  }
}
