package hornet.base;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms with a positive denominator. It lives in two longs until it
 * outgrows them, because nearly every rate does and state spaces have millions of rates.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = new Rational(0, 1, null);
  public static final Rational ONE = new Rational(1, 1, null);

  /** Parts of at most this many bits are kept in longs, so that adding two cannot overflow. */
  private static final int SMALL_BITS = 62;

  /** Counts of tokens are asked for in every state, and need no new object. */
  private static final Rational[] COUNTS =
      IntStream.range(0, 1024)
          .mapToObj(n -> n == 0 ? ZERO : n == 1 ? ONE : new Rational(n, 1, null))
          .toArray(Rational[]::new);

  private record Big(BigInteger numerator, BigInteger denominator) {}

  private final long numerator;
  private final long denominator;
  private final @Nullable Big big;

  private Rational(long numerator, long denominator, @Nullable Big big) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.big = big;
  }

  public static Rational of(long whole) {
    if (whole >= 0 && whole < COUNTS.length) {
      return COUNTS[(int) whole];
    }
    return isSmall(whole) ? new Rational(whole, 1, null) : of(BigInteger.valueOf(whole));
  }

  public static Rational of(BigInteger whole) {
    return of(whole, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    if (denominator == 1) {
      return of(numerator);
    }
    if (denominator <= 0 || !isSmall(numerator) || !isSmall(denominator)) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long divisor = ArithmeticUtils.gcd(Math.abs(numerator), denominator);
    return new Rational(numerator / divisor, denominator / divisor, null);
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    BigInteger signed = denominator.signum() < 0 ? divisor.negate() : divisor;
    return inLowestTerms(numerator.divide(signed), denominator.divide(signed));
  }

  public static Rational of(BigDecimal decimal) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
    return decimal.scale() > 0
        ? of(decimal.unscaledValue(), power)
        : of(decimal.unscaledValue().multiply(power));
  }

  /**
   * Reads {@code 3}, {@code -0.36}, {@code 1e-3} or {@code 1/6}.
   *
   * @throws NumberFormatException if the text is none of these
   * @throws LimitException if the number is larger than {@link ValueLimits#NUMBER_BITS} allows
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return parseDecimal(text);
    }
    Rational divisor = parseDecimal(text.substring(slash + 1));
    if (divisor.signum() == 0) {
      throw new NumberFormatException("division by zero in " + text);
    }
    return parseDecimal(text.substring(0, slash)).divide(divisor);
  }

  private static Rational parseDecimal(String text) {
    ValueLimits.requireDigits(text.length());
    BigDecimal decimal = new BigDecimal(text.strip());
    ValueLimits.requireDigits(Math.abs((long) decimal.scale()));
    return of(decimal);
  }

  private static Rational inLowestTerms(BigInteger numerator, BigInteger denominator) {
    return numerator.abs().bitLength() <= SMALL_BITS && denominator.bitLength() <= SMALL_BITS
        ? new Rational(numerator.longValue(), denominator.longValue(), null)
        : new Rational(0, 0, new Big(numerator, denominator));
  }

  public BigInteger numerator() {
    return big == null ? BigInteger.valueOf(numerator) : big.numerator;
  }

  public BigInteger denominator() {
    return big == null ? BigInteger.valueOf(denominator) : big.denominator;
  }

  public Rational add(Rational other) {
    if (big == null && other.big == null) {
      if (denominator == other.denominator) {
        return of(numerator + other.numerator, denominator);
      }
      if (crossProductsAreSmall(other) && productIsSmall(denominator, other.denominator)) {
        return of(
            numerator * other.denominator + other.numerator * denominator,
            denominator * other.denominator);
      }
    }
    // Cancelling early keeps the operands of gcd, which is quadratic, short (Knuth, 4.5.1).
    BigInteger common = denominator().gcd(other.denominator());
    BigInteger mine = denominator().divide(common);
    BigInteger theirs = other.denominator().divide(common);
    BigInteger sum = numerator().multiply(theirs).add(other.numerator().multiply(mine));
    BigInteger divisor = sum.gcd(common);
    return inLowestTerms(sum.divide(divisor), mine.multiply(other.denominator().divide(divisor)));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (big == null
        && other.big == null
        && productIsSmall(numerator, other.numerator)
        && productIsSmall(denominator, other.denominator)) {
      return of(numerator * other.numerator, denominator * other.denominator);
    }
    BigInteger first = numerator().gcd(other.denominator());
    BigInteger second = other.numerator().gcd(denominator());
    return inLowestTerms(
        numerator().divide(first).multiply(other.numerator().divide(second)),
        denominator().divide(second).multiply(other.denominator().divide(first)));
  }

  public Rational multiply(long factor) {
    return factor == 1 ? this : multiply(of(factor));
  }

  /** Throws {@link ArithmeticException} if the divisor is zero. */
  public Rational divide(Rational divisor) {
    return multiply(divisor.reciprocal());
  }

  private Rational reciprocal() {
    int sign = signum();
    if (sign == 0) {
      throw new ArithmeticException("division by zero");
    }
    return big == null
        ? new Rational(sign * denominator, sign * numerator, null)
        : inLowestTerms(big.denominator.multiply(BigInteger.valueOf(sign)), big.numerator.abs());
  }

  /** Zero to the power zero is one; to a negative power it is an {@link ArithmeticException}. */
  public Rational pow(int exponent) {
    return exponent < 0
        ? reciprocal().pow(Math.negateExact(exponent))
        : inLowestTerms(numerator().pow(exponent), denominator().pow(exponent));
  }

  public Rational negate() {
    return big == null
        ? new Rational(-numerator, denominator, null)
        : inLowestTerms(big.numerator.negate(), big.denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational floor() {
    return big == null
        ? of(Math.floorDiv(numerator, denominator))
        : of(big.numerator.subtract(big.numerator.mod(big.denominator)), big.denominator);
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public int signum() {
    return big == null ? Long.signum(numerator) : big.numerator.signum();
  }

  public boolean isWhole() {
    return big == null ? denominator == 1 : big.denominator.equals(BigInteger.ONE);
  }

  /** Whether this is a whole number that fits an {@code int}. */
  public boolean isInt() {
    return denominator == 1 && numerator == (int) numerator;
  }

  /** Throws {@link ArithmeticException} unless {@link #isInt}. */
  public int intValueExact() {
    if (!isInt()) {
      throw new ArithmeticException(this + " is no int");
    }
    return (int) numerator;
  }

  /** The length in bits of the longer of numerator and denominator. */
  public int bitLength() {
    return big == null
        ? bits(Math.abs(numerator) | denominator)
        : Math.max(big.numerator.bitLength(), big.denominator.bitLength());
  }

  /** Rounded as the context says. */
  public BigDecimal toDecimal(MathContext rounding) {
    return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), rounding);
  }

  /** The nearest double, which is 0 or infinite outside the range of doubles. */
  public double doubleValue() {
    if (bitLength() <= 53) {
      return (double) numerator / denominator;
    }
    return toDecimal(MathContext.DECIMAL128).doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    if (big == null && denominator == other.denominator) {
      return Long.compare(numerator, other.numerator);
    }
    if (big == null && other.big == null && crossProductsAreSmall(other)) {
      return Long.compare(numerator * other.denominator, other.numerator * denominator);
    }
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator == that.numerator
        && denominator == that.denominator
        && (big == null || big.equals(that.big));
  }

  @Override
  public int hashCode() {
    return big == null
        ? Long.hashCode(numerator * 0x9E3779B97F4A7C15L + denominator * 0xC2B2AE3D27D4EB4FL)
        : 31 * big.numerator.hashCode() + big.denominator.hashCode();
  }

  /** As {@code 3} or {@code -1/6}. */
  @Override
  public String toString() {
    return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
  }

  /** As a decimal where a short one is exact ({@code 0.36}), else as a fraction ({@code 1/3}). */
  public String toReadableString() {
    BigDecimal decimal = toDecimal(MathContext.DECIMAL64);
    boolean isShort = Math.abs(decimal.scale()) <= 2 * MathContext.DECIMAL64.getPrecision();
    return isShort && of(decimal).equals(this) ? decimal.toPlainString() : toString();
  }

  private boolean crossProductsAreSmall(Rational other) {
    return productIsSmall(numerator, other.denominator)
        && productIsSmall(other.numerator, denominator);
  }

  private static boolean productIsSmall(long a, long b) {
    return bits(Math.abs(a)) + bits(Math.abs(b)) <= SMALL_BITS;
  }

  private static boolean isSmall(long value) {
    return bits(Math.abs(value)) <= SMALL_BITS;
  }

  private static int bits(long magnitude) {
    return Long.SIZE - Long.numberOfLeadingZeros(magnitude);
  }
}
