package hornet.chain.numeric;

import hornet.base.DecimalNotation;
import hornet.base.LimitException;
import hornet.base.Rational;
import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A floating-point number of some 30 digits whose exponent is a long: {@code (high + low) *
 * 2^exponent}. Nothing underflows, so every operation has a relative error below {@link #ROUNDING}.
 */
public final class WideFloat implements Comparable<WideFloat> {
  /** Bounds the relative error of one operation: four times the worst that {@link DD} states. */
  public static final double ROUNDING = 0x1p-100;

  public static final WideFloat ZERO = new WideFloat(0, 0, 0);
  public static final WideFloat ONE = new WideFloat(1, 0, 0);

  private static final int NEGLIGIBLE_BITS = 120;
  private static final double NEGLIGIBLE = 0x1p-120;
  private static final int DOUBLE_BITS = 53;
  private static final long MAX_EXPONENT = 1L << 61;
  private static final int WITHIN_DOUBLES = 1000;
  private static final int PAST_DOUBLES = 1100;
  private static final int SERIES_TERMS = 30;

  /** Zero, or of a magnitude from 1 up to 2. */
  private final double high;

  private final double low;
  private final long exponent;

  private WideFloat(double high, double low, long exponent) {
    this.high = high;
    this.low = low;
    this.exponent = exponent;
  }

  /** The value must be finite. */
  public static WideFloat of(double value) {
    return of(DD.of(value));
  }

  /** The value must be finite. */
  public static WideFloat of(DD value) {
    return Math.abs(value.hi()) < 1
        ? normalised(value.scalb(NEGLIGIBLE_BITS), -NEGLIGIBLE_BITS)
        : normalised(value.scalb(-NEGLIGIBLE_BITS), NEGLIGIBLE_BITS);
  }

  public static WideFloat of(Rational value) {
    if (value.bitLength() <= DOUBLE_BITS) {
      long numerator = value.numerator().longValue();
      long denominator = value.denominator().longValue();
      return normalised(DD.fromQuotient((double) numerator, (double) denominator), 0);
    }
    int shift = NEGLIGIBLE_BITS + value.denominator().bitLength() - value.numerator().bitLength();
    BigInteger whole = value.numerator().shiftLeft(shift).divide(value.denominator());
    int lowBits = NEGLIGIBLE_BITS / 2;
    long top = whole.shiftRight(lowBits).longValue();
    long rest = whole.longValue() & ((1L << lowBits) - 1);
    return normalised(DD.of(top).scalb(lowBits).add(DD.of(rest)), -shift);
  }

  private static WideFloat normalised(DD mantissa, long exponent) {
    if (mantissa.hi() == 0) {
      return ZERO;
    }
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw new LimitException("a number's binary exponent passes the limit of 2^61");
    }
    int shift = Math.getExponent(mantissa.hi());
    double factor = powerOfTwo(-shift);
    double low = mantissa.lo() * factor;
    return new WideFloat(
        mantissa.hi() * factor, Math.abs(low) < NEGLIGIBLE ? 0 : low, exponent + shift);
  }

  private static double powerOfTwo(long exponent) {
    return Double.longBitsToDouble((exponent + Double.MAX_EXPONENT) << (DOUBLE_BITS - 1));
  }

  private DD mantissa() {
    return DD.ofSum(high, low);
  }

  public WideFloat add(WideFloat other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long gap = other.exponent - exponent;
    if (Math.abs(gap) > NEGLIGIBLE_BITS) {
      return gap > 0 ? other : this;
    }
    double factor = powerOfTwo(gap);
    return normalised(mantissa().add(DD.ofSum(other.high * factor, other.low * factor)), exponent);
  }

  public WideFloat subtract(WideFloat other) {
    return add(other.negate());
  }

  public WideFloat multiply(WideFloat other) {
    return normalised(mantissa().multiply(other.mantissa()), exponent + other.exponent);
  }

  public WideFloat multiply(double factor) {
    return multiply(of(factor));
  }

  /** Throws {@link ArithmeticException} if the divisor is zero. */
  public WideFloat divide(WideFloat divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return normalised(mantissa().divide(divisor.mantissa()), exponent - divisor.exponent);
  }

  /** Its relative error is below {@code 2 * power} roundings. The power is not negative. */
  public WideFloat pow(long power) {
    WideFloat result = ONE;
    for (long bit = Long.highestOneBit(power); bit != 0; bit >>= 1) {
      result = result.multiply(result);
      result = (power & bit) == 0 ? result : result.multiply(this);
    }
    return result;
  }

  /** For x from 0 to 2^60, e^x with a relative error below {@code 256 * (1 + x)} roundings. */
  public WideFloat exp() {
    long halvings = Math.max(0, exponent + 1);
    WideFloat belowOne = scale(-halvings);
    WideFloat sum = ONE;
    for (int term = SERIES_TERMS; term > 0; term--) {
      sum = ONE.add(sum.multiply(belowOne).divide(of(term)));
    }
    return sum.pow(1L << halvings);
  }

  /** This times a power of two, exactly. */
  public WideFloat scale(long bits) {
    return normalised(mantissa(), exponent + bits);
  }

  public WideFloat negate() {
    return isZero() ? ZERO : new WideFloat(-high, -low, exponent);
  }

  public WideFloat abs() {
    return high < 0 ? negate() : this;
  }

  public WideFloat min(WideFloat other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public WideFloat max(WideFloat other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public boolean isZero() {
    return high == 0;
  }

  public int signum() {
    return (int) Math.signum(high);
  }

  /** About the binary logarithm of the magnitude, rounded down; 0 for zero. */
  public long exponent() {
    return exponent;
  }

  /** The nearest double, which is 0 or infinite outside the range of doubles. */
  public double doubleValue() {
    return Math.scalb(high, clampedExponent());
  }

  /** The same number, if it lies well within the range of doubles. */
  public DD doubleDoubleValue() {
    return mantissa().scalb(clampedExponent());
  }

  private int clampedExponent() {
    return (int) Math.max(-PAST_DOUBLES, Math.min(PAST_DOUBLES, exponent));
  }

  @Override
  public int compareTo(WideFloat other) {
    return subtract(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WideFloat that
        && high == that.high
        && low == that.low
        && exponent == that.exponent;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(high) + Long.hashCode(exponent);
  }

  /** To at most so many significant digits, without trailing zeros. */
  String rounded(int digits) {
    WideFloat rest = this;
    long tens = 0;
    while (Math.abs(rest.exponent) > WITHIN_DOUBLES) {
      long shift = (long) (rest.exponent * Math.log10(2));
      WideFloat power = of(10).pow(Math.abs(shift));
      rest = shift > 0 ? rest.divide(power) : rest.multiply(power);
      tens += shift;
    }
    return DecimalNotation.rounded(rest.doubleValue(), tens, digits);
  }

  @Override
  public String toString() {
    return rounded(DecimalNotation.ALL_DIGITS);
  }
}
