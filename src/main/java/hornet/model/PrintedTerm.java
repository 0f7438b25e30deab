package hornet.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;

/** A written term that knows how tightly it binds, and so gets only the parentheses it needs. */
public final class PrintedTerm {
  /** As names, these could be read as operators. */
  private static final Set<String> OPERATOR_WORDS =
      Set.of("if", "then", "else", "not", "and", "or", "F", "G", "U");

  /** How tightly a form binds, loosest first. */
  private enum Level {
    IF,
    OR,
    AND,
    NOT,
    EQUALITY,
    COMPARISON,
    SUM,
    PRODUCT,
    NEGATION,
    POWER,
    PARALLEL,
    SEQUENCE,
    ATOM
  }

  private final String text;

  /** That of the outermost form. */
  private final Level level;

  /** That of the loosest prefix form at the right end, which would swallow a tighter operator. */
  private final Level opening;

  private PrintedTerm(String text, Level level, Level opening) {
    this.text = text;
    this.level = level;
    this.opening = opening;
  }

  /** Text that no operator can take apart. */
  public static PrintedTerm atom(String text) {
    return new PrintedTerm(text, Level.ATOM, Level.ATOM);
  }

  public static PrintedTerm name(String name) {
    return atom(OPERATOR_WORDS.contains(name) ? '"' + name + '"' : ModelNotation.identifier(name));
  }

  /** The name of a place, transition or channel, which needs no quotes for its indices. */
  public static PrintedTerm indexedName(String name) {
    return name.endsWith("]") ? atom(ModelNotation.name(name)) : name(name);
  }

  /** A number such as {@code 0.5}, {@code -2} or {@code 1/3}. */
  public static PrintedTerm numeral(String text) {
    if (text.contains("/")) {
      return new PrintedTerm(text, Level.PRODUCT, Level.ATOM);
    }
    return text.startsWith("-")
        ? new PrintedTerm(text, Level.NEGATION, Level.NEGATION)
        : atom(text);
  }

  /** As {@code f(a, b)}, or {@code f} if there are no arguments. */
  public static PrintedTerm call(PrintedTerm function, List<PrintedTerm> arguments) {
    return arguments.isEmpty() ? function : atom(function + "(" + list(arguments) + ")");
  }

  public static PrintedTerm of(Operator operator, List<PrintedTerm> operands) {
    return switch (operator) {
      case NET_OF, INDEX_WITHIN -> operands.get(0);
      case IF -> {
        String head = "if " + operands.get(0) + " then " + operands.get(1) + " else ";
        yield operands.get(2).after(head, Level.IF);
      }
      case NOT -> operands.get(0).after("not ", Level.NOT);
      case NEGATE -> operands.get(0).after("-", Level.NEGATION);
      case OR -> binary(operator, Level.OR, operands);
      case AND -> binary(operator, Level.AND, operands);
      case EQUAL, NOT_EQUAL -> binary(operator, Level.EQUALITY, operands);
      case LESS, AT_MOST, GREATER, AT_LEAST -> binary(operator, Level.COMPARISON, operands);
      case ADD, SUBTRACT -> binary(operator, Level.SUM, operands);
      case MULTIPLY, DIVIDE -> binary(operator, Level.PRODUCT, operands);
      case POWER -> binary(operator, Level.POWER, operands);
      case PARALLEL -> binary(operator, Level.PARALLEL, operands);
      case SEQUENCE -> binary(operator, Level.SEQUENCE, operands);
      default -> call(atom(operator.symbol()), operands);
    };
  }

  /** Separated by commas. */
  public static String list(List<PrintedTerm> phrases) {
    return phrases.stream().map(PrintedTerm::toString).collect(joining(", "));
  }

  /** The addends of a multiset; the empty string if there are none. */
  public static String sum(List<PrintedTerm> addends) {
    return addends.stream()
        .map(
            addend ->
                addend.enclosedIf(
                    addend.level == Level.SUM
                        || (addends.size() > 1 && addend.isOpenBelow(Level.SUM))))
        .map(PrintedTerm::toString)
        .collect(joining(" + "));
  }

  /** As {@code 2*(x || y)}. Its parentheses are for people: the language could do without. */
  public PrintedTerm times(PrintedTerm addend) {
    return infix("*", Level.PRODUCT, addend.tight());
  }

  /** In parentheses, unless it is an atom. */
  public PrintedTerm tight() {
    return enclosedIf(level != Level.ATOM);
  }

  @Override
  public String toString() {
    return text;
  }

  private static PrintedTerm binary(Operator operator, Level level, List<PrintedTerm> operands) {
    boolean isFraction =
        operator == Operator.DIVIDE && operands.stream().allMatch(PrintedTerm::isUnsignedNumeral);
    String blank = isFraction || level == Level.POWER ? "" : " ";
    return operands.get(0).infix(blank + operator.symbol() + blank, level, operands.get(1));
  }

  private PrintedTerm infix(String sign, Level form, PrintedTerm right) {
    boolean toTheRight = form == Level.POWER;
    PrintedTerm first = enclosedIf(isOpenBelow(form) || (toTheRight && level == form));
    PrintedTerm second = right.asLastOperand(form, toTheRight);
    return new PrintedTerm(first + sign + second, form, second.opening);
  }

  private PrintedTerm after(String sign, Level form) {
    PrintedTerm rest = asLastOperand(form, true);
    return new PrintedTerm(
        sign + rest, form, rest.opening.compareTo(form) < 0 ? rest.opening : form);
  }

  /** One that itself starts with a prefix needs no parentheses. */
  private PrintedTerm asLastOperand(Level form, boolean mayBeLevel) {
    boolean isPrefixed = level == Level.IF || level == Level.NOT || level == Level.NEGATION;
    return enclosedIf(!isPrefixed && (level.compareTo(form) < 0 || (level == form && !mayBeLevel)));
  }

  /** Whether an operator of this level, written after it, would not apply to the whole of it. */
  private boolean isOpenBelow(Level form) {
    return level.compareTo(form) < 0 || opening.compareTo(form) < 0;
  }

  private boolean isUnsignedNumeral() {
    return level == Level.ATOM && Character.isDigit(text.charAt(0));
  }

  private PrintedTerm enclosedIf(boolean isNeeded) {
    return isNeeded ? atom("(" + text + ")") : this;
  }
}
