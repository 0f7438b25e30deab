package hornet.backend.maude.theory;

import hornet.model.Operator;
import java.util.List;

/** How the language's operators are written in Maude, with the precedences that it gives them. */
final class MaudeOperators {
  private static final int MINUS = 15;
  private static final int POWER = 29;
  private static final int COMPOSITION = 35;
  private static final int EQUALITY = 51;
  private static final int NEGATION = 53;
  private static final int DISJUNCTION = 59;

  private MaudeOperators() {}

  /** The state is the variable that {@code deadlock} and {@code truncated} look at. */
  static MaudeTerm apply(Operator operator, List<MaudeTerm> operands, String state) {
    List<String> texts = operands.stream().map(MaudeTerm::text).toList();
    return switch (operator) {
      case IF -> MaudeTerm.closed("if %s then %s else %s fi".formatted(texts.toArray()));
      case OR -> chain(operands, "or-else", DISJUNCTION);
      case AND -> chain(operands, "and-then", MaudeTerm.CONJUNCTION);
      case NOT -> prefix("not", NEGATION, operands.get(0));
      case EQUAL -> infix(operands, "equals", EQUALITY);
      case NOT_EQUAL -> prefix("not", NEGATION, infix(operands, "equals", EQUALITY));
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          infix(operands, operator.symbol(), MaudeTerm.COMPARISON);
      case ADD -> chain(operands, "+", MaudeTerm.SUM);
      case SUBTRACT -> infix(operands, "-", MaudeTerm.SUM);
      case MULTIPLY -> chain(operands, "*", MaudeTerm.PRODUCT);
      case DIVIDE -> infix(operands, "/", MaudeTerm.PRODUCT);
      case NEGATE -> prefix("-", MINUS, operands.get(0));
      case POWER -> infix(operands, "^", POWER);
      case PARALLEL, SEQUENCE -> infix(operands, operator.symbol(), COMPOSITION);
      case MIN, MAX -> texts.size() == 1 ? operands.get(0) : call(operator.symbol(), texts);
      case INDEX_WITHIN -> call("index-within", texts);
      case NET_OF -> call("net", texts);
      case DEADLOCK -> call("deadlock", List.of(state));
      case TRUNCATED -> call("holds", List.of("is-truncated", state));
      default -> call(operator.symbol().replace('_', '-'), texts);
    };
  }

  static MaudeTerm plus(MaudeTerm left, MaudeTerm right) {
    return chain(List.of(left, right), "+", MaudeTerm.SUM);
  }

  private static MaudeTerm call(String operator, List<String> arguments) {
    return MaudeTerm.closed(MaudeSyntax.call(operator, arguments));
  }

  private static MaudeTerm prefix(String operator, int precedence, MaudeTerm operand) {
    return new MaudeTerm(operator + " " + operand.under(precedence), precedence, operator);
  }

  private static MaudeTerm infix(List<MaudeTerm> operands, String operator, int precedence) {
    return operands.get(0).infix(operator, precedence, operands.get(1));
  }

  /** For an associative operator, which needs no parentheses around itself. */
  private static MaudeTerm chain(List<MaudeTerm> operands, String operator, int precedence) {
    MaudeTerm left = operands.get(0);
    return (left.operator().equals(operator) ? MaudeTerm.closed(left.text()) : left)
        .infix(operator, precedence, operands.get(1));
  }
}
