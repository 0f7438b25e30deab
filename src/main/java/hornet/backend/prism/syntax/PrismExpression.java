package hornet.backend.prism.syntax;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.template.PortableNumerals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * An expression in PRISM's syntax.
 *
 * @param intSize the greatest absolute value if PRISM computes it as a 32-bit integer; else
 *     negative
 */
public record PrismExpression(String text, Level level, double intSize) {
  private static final double NO_INT = -1;

  public static final PrismExpression TRUE = name("true");
  public static final PrismExpression FALSE = name("false");

  /** PRISM recurses once for each operand of a chain, so longer ones are bracketed as a tree. */
  private static final int LONGEST_CHAIN = 32;

  /** A numerator or denominator of more bits would be infinite as a double. */
  private static final int DOUBLE_BITS = 1000;

  /** How tightly an expression binds, loosest first. */
  public enum Level {
    CHOICE,
    IMPLICATION,
    OR,
    AND,
    NEGATION,
    COMPARISON,
    SUM,
    PRODUCT,
    ATOM
  }

  /** What needs no brackets, and is no integer. */
  public static PrismExpression name(String text) {
    return new PrismExpression(text, Level.ATOM, NO_INT);
  }

  /** What needs no brackets, and is an integer of at most that absolute value. */
  public static PrismExpression integer(String text, double size) {
    return new PrismExpression(text, Level.ATOM, size);
  }

  public static PrismExpression number(long number) {
    return number(Rational.of(number));
  }

  /** Exact, so that {@code -exact} has the model's own numbers. */
  public static PrismExpression number(Rational number) {
    if (number.signum() < 0) {
      PrismExpression size = number(number.negate());
      return new PrismExpression("-" + size.text, Level.SUM, size.intSize);
    }
    if (number.bitLength() > DOUBLE_BITS) {
      return longFraction(number);
    }
    if (number.isWhole()) {
      return integer(whole(number.numerator()), number.isInt() ? number.doubleValue() : NO_INT);
    }
    String decimal = number.toReadableString();
    return decimal.contains("/")
        ? name(whole(number.numerator())).over(name(whole(number.denominator())))
        : name(decimal);
  }

  /** Both parts are moved by one power of ten into the range of doubles, with all their digits. */
  private static PrismExpression longFraction(Rational number) {
    PortableNumerals.of(number); // refuses a value that no double holds
    int shift = number.denominator().toString().length();
    return name(new BigDecimal(number.numerator(), shift).toPlainString())
        .over(name(new BigDecimal(number.denominator(), shift).toPlainString()));
  }

  private static String whole(BigInteger number) {
    return number + (number.bitLength() < Integer.SIZE ? "" : ".0");
  }

  public static PrismExpression sum(List<PrismExpression> addends) {
    double size = addends.stream().mapToDouble(addend -> Math.max(0, addend.intSize)).sum();
    return addends.isEmpty() ? number(0) : chain(" + ", Level.SUM, addends, size);
  }

  public static PrismExpression product(List<PrismExpression> factors) {
    List<PrismExpression> proper = factors.stream().filter(f -> !f.text.equals("1")).toList();
    double size =
        proper.stream().mapToDouble(f -> Math.max(1, f.intSize)).reduce(1, (a, b) -> a * b);
    return proper.isEmpty() ? number(1) : chain("*", Level.PRODUCT, proper, size);
  }

  public static PrismExpression all(List<PrismExpression> conditions) {
    return junction(" & ", Level.AND, conditions, TRUE, FALSE);
  }

  public static PrismExpression any(List<PrismExpression> conditions) {
    return junction(" | ", Level.OR, conditions, FALSE, TRUE);
  }

  private static PrismExpression junction(
      String operator,
      Level level,
      List<PrismExpression> conditions,
      PrismExpression neutral,
      PrismExpression decisive) {
    List<PrismExpression> parts =
        conditions.stream().filter(part -> !part.equals(neutral)).distinct().toList();
    if (parts.isEmpty() || parts.contains(decisive)) {
      return parts.isEmpty() ? neutral : decisive;
    }
    return chain(operator, level, parts, 0);
  }

  public static PrismExpression choice(
      PrismExpression condition, PrismExpression ifTrue, PrismExpression ifFalse) {
    if (condition.equals(TRUE) || condition.equals(FALSE)) {
      return condition.equals(TRUE) ? ifTrue : ifFalse;
    }
    return new PrismExpression(
        condition.at(Level.OR) + " ? " + ifTrue.at(Level.OR) + " : " + ifFalse.at(Level.OR),
        Level.CHOICE,
        ifInt(Math.max(ifTrue.intSize, ifFalse.intSize), List.of(ifTrue, ifFalse)));
  }

  /** A call of {@code min} or {@code max}. */
  public static PrismExpression extremum(boolean isMaximum, List<PrismExpression> operands) {
    double size = operands.stream().mapToDouble(PrismExpression::intSize).reduce(0, Math::max);
    return integer(
        operands.stream()
            .map(PrismExpression::text)
            .collect(joining(", ", isMaximum ? "max(" : "min(", ")")),
        ifInt(size, operands));
  }

  public PrismExpression minus(PrismExpression other) {
    double size = intSize + other.intSize;
    PrismExpression left = size > Integer.MAX_VALUE ? asDouble() : this;
    return new PrismExpression(
        left.at(Level.SUM) + " - " + other.at(Level.PRODUCT),
        Level.SUM,
        ifInt(size, List.of(this, other)));
  }

  public PrismExpression over(PrismExpression divisor) {
    return new PrismExpression(
        at(Level.PRODUCT) + "/" + divisor.at(Level.ATOM), Level.PRODUCT, NO_INT);
  }

  public PrismExpression compared(String relation, PrismExpression other) {
    boolean isWide = level == Level.SUM || other.level == Level.SUM;
    return new PrismExpression(
        at(Level.SUM) + (isWide ? " " + relation + " " : relation) + other.at(Level.SUM),
        Level.COMPARISON,
        NO_INT);
  }

  public PrismExpression negated() {
    if (equals(TRUE) || equals(FALSE)) {
      return equals(TRUE) ? FALSE : TRUE;
    }
    return new PrismExpression("!" + at(Level.ATOM), Level.NEGATION, NO_INT);
  }

  /** With {@code =>} or {@code <=>}. */
  public PrismExpression connected(String connective, PrismExpression other) {
    return new PrismExpression(
        at(Level.OR) + " " + connective + " " + other.at(Level.OR), Level.IMPLICATION, NO_INT);
  }

  /** The text, in brackets if it binds more loosely than its place needs. */
  public String at(Level needed) {
    return level.compareTo(needed) < 0 ? "(" + text + ")" : text;
  }

  public boolean isInt() {
    return intSize >= 0;
  }

  public PrismExpression asDouble() {
    return isInt() ? new PrismExpression("1.0*" + at(Level.ATOM), Level.PRODUCT, NO_INT) : this;
  }

  /** For a whole number, where PRISM wants the type int. */
  public PrismExpression asInt() {
    return isInt() ? this : integer("round(" + text + ")", Integer.MAX_VALUE);
  }

  /** An operation whose integer part may overflow is carried out in doubles. */
  private static PrismExpression chain(
      String operator, Level level, List<PrismExpression> parts, double size) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<PrismExpression> safe =
        size > Integer.MAX_VALUE ? parts.stream().map(PrismExpression::asDouble).toList() : parts;
    List<String> texts = safe.stream().map(part -> part.at(level)).toList();
    return new PrismExpression(balanced(operator, texts), level, ifInt(size, parts));
  }

  private static double ifInt(double size, List<PrismExpression> parts) {
    return size <= Integer.MAX_VALUE && parts.stream().allMatch(PrismExpression::isInt)
        ? size
        : NO_INT;
  }

  private static String balanced(String operator, List<String> parts) {
    if (parts.size() <= LONGEST_CHAIN) {
      return String.join(operator, parts);
    }
    List<String> groups = new ArrayList<>();
    for (int from = 0; from < parts.size(); from += LONGEST_CHAIN) {
      groups.add(
          parts.subList(from, Math.min(parts.size(), from + LONGEST_CHAIN)).stream()
              .collect(joining(operator, "(", ")")));
    }
    return balanced(operator, groups);
  }

  @Override
  public String toString() {
    return text;
  }
}
