package hornet.backend.prism.language;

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
 * @param intSize the greatest absolute value if PRISM computes it as a 32-bit integer, and else 0
 */
record PrismExpression(String text, Level level, double intSize) {
  /** PRISM recurses once for each operand of a chain, so longer ones are bracketed as a tree. */
  private static final int LONGEST_CHAIN = 32;

  /** A numerator or denominator of more bits would be infinite as a double. */
  private static final int DOUBLE_BITS = 1000;

  /** How tightly an expression binds, loosest first. */
  enum Level {
    CHOICE,
    OR,
    AND,
    COMPARISON,
    SUM,
    PRODUCT,
    ATOM
  }

  static PrismExpression name(String identifier) {
    return new PrismExpression(identifier, Level.ATOM, 0);
  }

  /** Exact, so that {@code -exact} has the model's own numbers. */
  static PrismExpression number(Rational number) {
    if (number.signum() < 0) {
      PrismExpression size = number(number.negate());
      return new PrismExpression("-" + size.text, Level.SUM, size.intSize);
    }
    if (number.bitLength() > DOUBLE_BITS) {
      return longFraction(number);
    }
    if (number.isWhole()) {
      return new PrismExpression(
          whole(number.numerator()), Level.ATOM, number.isInt() ? number.doubleValue() : 0);
    }
    String decimal = number.toReadableString();
    return decimal.contains("/")
        ? new PrismExpression(
            whole(number.numerator()) + "/" + whole(number.denominator()), Level.PRODUCT, 0)
        : name(decimal);
  }

  /** Both parts are moved by one power of ten into the range of doubles, with all their digits. */
  private static PrismExpression longFraction(Rational number) {
    PortableNumerals.of(number); // refuses a value that no double holds
    int shift = number.denominator().toString().length();
    String numerator = new BigDecimal(number.numerator(), shift).toPlainString();
    String denominator = new BigDecimal(number.denominator(), shift).toPlainString();
    return new PrismExpression(numerator + "/" + denominator, Level.PRODUCT, 0);
  }

  private static String whole(BigInteger number) {
    return number + (number.bitLength() < Integer.SIZE ? "" : ".0");
  }

  static PrismExpression sum(List<PrismExpression> addends) {
    double size = addends.stream().mapToDouble(PrismExpression::intSize).sum();
    return chain(" + ", Level.SUM, addends, size);
  }

  static PrismExpression product(List<PrismExpression> factors) {
    double size =
        factors.stream().mapToDouble(f -> Math.max(1, f.intSize)).reduce(1, (a, b) -> a * b);
    return chain("*", Level.PRODUCT, factors, size);
  }

  static PrismExpression all(List<PrismExpression> conditions) {
    return conditions.isEmpty() ? name("true") : chain(" & ", Level.AND, conditions, 0);
  }

  static PrismExpression any(List<PrismExpression> conditions) {
    return conditions.isEmpty() ? name("false") : chain(" | ", Level.OR, conditions, 0);
  }

  static PrismExpression choice(
      PrismExpression condition, PrismExpression ifTrue, PrismExpression ifFalse) {
    return new PrismExpression(
        condition.at(Level.OR) + " ? " + ifTrue.at(Level.OR) + " : " + ifFalse.at(Level.OR),
        Level.CHOICE,
        Math.max(ifTrue.intSize, ifFalse.intSize));
  }

  PrismExpression minus(PrismExpression other) {
    double size = intSize + other.intSize;
    PrismExpression left = size > Integer.MAX_VALUE ? asDouble() : this;
    return new PrismExpression(
        left.at(Level.SUM) + " - " + other.at(Level.PRODUCT),
        Level.SUM,
        ifInt(size, List.of(this, other)));
  }

  PrismExpression over(PrismExpression divisor) {
    return new PrismExpression(at(Level.PRODUCT) + "/" + divisor.at(Level.ATOM), Level.PRODUCT, 0);
  }

  PrismExpression compared(String relation, PrismExpression other) {
    return new PrismExpression(at(Level.SUM) + relation + other.at(Level.SUM), Level.COMPARISON, 0);
  }

  PrismExpression negated() {
    return new PrismExpression("!" + at(Level.ATOM), Level.AND, 0);
  }

  /** The text, in brackets if it binds more loosely than its place needs. */
  String at(Level needed) {
    return level.compareTo(needed) < 0 ? "(" + text + ")" : text;
  }

  PrismExpression asDouble() {
    return intSize == 0 ? this : new PrismExpression("1.0*" + at(Level.ATOM), Level.PRODUCT, 0);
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
    return size <= Integer.MAX_VALUE && parts.stream().anyMatch(part -> part.intSize > 0)
        ? size
        : 0;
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
