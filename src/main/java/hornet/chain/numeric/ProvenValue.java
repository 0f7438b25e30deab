package hornet.chain.numeric;

import hornet.base.DecimalNotation;
import hornet.base.Rational;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** What is proven of a number: its fraction, an interval that holds it, or that it is infinite. */
public final class ProvenValue {
  public static final ProvenValue ZERO = of(Rational.ZERO);
  public static final ProvenValue ONE = of(Rational.ONE);
  public static final ProvenValue INFINITE =
      new ProvenValue(WideFloat.ZERO, WideFloat.ZERO, null, true);

  /** What the middle of an interval loses on its way to a double and on to its shortest decimal. */
  private static final double WRITING_ERROR = 0x1p-52;

  private static final double OUTWARDS = 8 * WideFloat.ROUNDING;
  private static final int DIGITS_OF_ENDS = 12;

  private final WideFloat lower;
  private final WideFloat upper;
  private final @Nullable Rational exact;
  private final boolean isInfinite;

  private ProvenValue(
      WideFloat lower, WideFloat upper, @Nullable Rational exact, boolean isInfinite) {
    this.lower = lower;
    this.upper = upper;
    this.exact = exact;
    this.isInfinite = isInfinite;
  }

  public static ProvenValue of(Rational exact) {
    WideFloat near = WideFloat.of(exact);
    ProvenValue interval = between(near, near);
    return new ProvenValue(interval.lower, interval.upper, exact, false);
  }

  /** A number that is taken on trust, as another tool gave it. It may be positive infinity. */
  public static ProvenValue of(double value) {
    return value == Double.POSITIVE_INFINITY ? INFINITE : around(WideFloat.of(value), 0);
  }

  /** The ends move outwards by a few roundings, which covers the operations that gave them. */
  public static ProvenValue between(WideFloat lower, WideFloat upper) {
    return new ProvenValue(
        lower.subtract(lower.abs().multiply(OUTWARDS)),
        upper.add(upper.abs().multiply(OUTWARDS)),
        null,
        false);
  }

  /** Whatever differs from the value by at most the given share of it. */
  public static ProvenValue around(WideFloat value, double relativeError) {
    WideFloat error = value.abs().multiply(relativeError);
    return between(value.subtract(error), value.add(error));
  }

  /** Both must be finite, as for all the arithmetic. */
  public ProvenValue add(ProvenValue other) {
    return exact != null && other.exact != null
        ? of(exact.add(other.exact))
        : between(lower.add(other.lower), upper.add(other.upper));
  }

  public ProvenValue subtract(ProvenValue other) {
    return add(other.negate());
  }

  public ProvenValue negate() {
    return new ProvenValue(
        upper.negate(), lower.negate(), exact == null ? null : exact.negate(), false);
  }

  public ProvenValue multiply(ProvenValue other) {
    return exact != null && other.exact != null
        ? of(exact.multiply(other.exact))
        : overCorners(other, WideFloat::multiply);
  }

  /** The divisor's interval must not hold 0. */
  public ProvenValue divide(ProvenValue divisor) {
    return exact != null && divisor.exact != null
        ? of(exact.divide(divisor.exact))
        : overCorners(divisor, WideFloat::divide);
  }

  private ProvenValue overCorners(ProvenValue other, BinaryOperator<WideFloat> operation) {
    List<WideFloat> corners =
        List.of(
            operation.apply(lower, other.lower),
            operation.apply(lower, other.upper),
            operation.apply(upper, other.lower),
            operation.apply(upper, other.upper));
    return between(Collections.min(corners), Collections.max(corners));
  }

  public ProvenValue max(ProvenValue other) {
    return exact != null && other.exact != null
        ? of(exact.max(other.exact))
        : new ProvenValue(lower.max(other.lower), upper.max(other.upper), null, false);
  }

  public ProvenValue min(ProvenValue other) {
    return negate().max(other.negate()).negate();
  }

  /** The sign of this less a finite number, if it is known. This one may be infinite. */
  public OptionalInt compare(ProvenValue other) {
    if (isInfinite || lower.compareTo(other.upper) > 0) {
      return OptionalInt.of(1);
    }
    if (upper.compareTo(other.lower) < 0) {
      return OptionalInt.of(-1);
    }
    if (exact != null && other.exact != null) {
      return OptionalInt.of(Integer.signum(exact.compareTo(other.exact)));
    }
    return isZero() && other.isZero() ? OptionalInt.of(0) : OptionalInt.empty();
  }

  /** Uses that the number is at most 1, so that rounding cannot show more. */
  public ProvenValue asProbability() {
    return exact != null || middle().compareTo(WideFloat.ONE) <= 0
        ? this
        : new ProvenValue(lower, WideFloat.of(2).subtract(lower), null, false);
  }

  /** The same interval, without the claim to know the fraction. */
  public ProvenValue withoutFraction() {
    return new ProvenValue(lower, upper, null, isInfinite);
  }

  /** Of a finite number. */
  public WideFloat lower() {
    return lower;
  }

  /** Of a finite number. */
  public WideFloat upper() {
    return upper;
  }

  public Optional<Rational> exact() {
    return Optional.ofNullable(exact);
  }

  public boolean isInfinite() {
    return isInfinite;
  }

  public boolean isZero() {
    return !isInfinite && lower.isZero() && upper.isZero();
  }

  /** Half the interval's width, as a share of the number. It is infinite if the sign is unknown. */
  public double radius() {
    if (isInfinite || isZero()) {
      return 0;
    }
    if (lower.signum() != upper.signum()) {
      return Double.POSITIVE_INFINITY;
    }
    return upper.subtract(lower).scale(-1).divide(lower.abs().min(upper.abs())).doubleValue();
  }

  /** Bounds the relative error of what {@link #toString} writes. */
  public double error() {
    return radius() + WRITING_ERROR + Math.abs(upper.exponent()) * WideFloat.ROUNDING;
  }

  /** The middle of the interval, which is 0 or infinite outside the range of doubles. */
  public double doubleValue() {
    return isInfinite ? Double.POSITIVE_INFINITY : middle().doubleValue();
  }

  private WideFloat middle() {
    return lower.add(upper).scale(-1);
  }

  /** As {@code between 0.25 and 0.5}. */
  public String range() {
    return "between " + lower.rounded(DIGITS_OF_ENDS) + " and " + upper.rounded(DIGITS_OF_ENDS);
  }

  /** The middle of the interval, of whatever magnitude, to so many significant digits. */
  public String rounded(int digits) {
    return isInfinite ? "Infinity" : middle().rounded(digits);
  }

  /** With all the digits of a double. */
  @Override
  public String toString() {
    return rounded(DecimalNotation.ALL_DIGITS);
  }
}
