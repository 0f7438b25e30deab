package hornet.chain.numeric;

import hornet.base.Decimals;
import hornet.base.Rational;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is proven of a number: its fraction, an interval that holds it, or that it is infinite. */
public final class Estimate {
  public static final Estimate ZERO = of(Rational.ZERO);
  public static final Estimate ONE = of(Rational.ONE);
  public static final Estimate INFINITE = new Estimate(Wide.ZERO, Wide.ZERO, null, true);

  /** What the middle of an interval loses on its way to a double and on to its shortest decimal. */
  private static final double WRITING_ERROR = 0x1p-52;

  private static final double OUTWARDS = 8 * Wide.ROUNDING;
  private static final int DIGITS_OF_ENDS = 12;

  private final Wide lower;
  private final Wide upper;
  private final @Nullable Rational exact;
  private final boolean isInfinite;

  private Estimate(Wide lower, Wide upper, @Nullable Rational exact, boolean isInfinite) {
    this.lower = lower;
    this.upper = upper;
    this.exact = exact;
    this.isInfinite = isInfinite;
  }

  public static Estimate of(Rational exact) {
    Wide near = Wide.of(exact);
    Estimate interval = between(near, near);
    return new Estimate(interval.lower, interval.upper, exact, false);
  }

  /** A number that is taken on trust, as another tool gave it. It may be positive infinity. */
  public static Estimate of(double value) {
    return value == Double.POSITIVE_INFINITY ? INFINITE : around(Wide.of(value), 0);
  }

  /** The ends move outwards by a few roundings, which covers the operations that gave them. */
  public static Estimate between(Wide lower, Wide upper) {
    return new Estimate(
        lower.subtract(lower.abs().multiply(OUTWARDS)),
        upper.add(upper.abs().multiply(OUTWARDS)),
        null,
        false);
  }

  /** Whatever differs from the value by at most the given share of it. */
  public static Estimate around(Wide value, double relativeError) {
    Wide error = value.abs().multiply(relativeError);
    return between(value.subtract(error), value.add(error));
  }

  /** Both must be finite. */
  public Estimate subtract(Estimate other) {
    return exact != null && other.exact != null
        ? of(exact.subtract(other.exact))
        : between(lower.subtract(other.upper), upper.subtract(other.lower));
  }

  /** Uses that the number is at most 1, so that rounding cannot show more. */
  public Estimate asProbability() {
    return exact != null || middle().compareTo(Wide.ONE) <= 0
        ? this
        : new Estimate(lower, Wide.of(2).subtract(lower), null, false);
  }

  /** The same interval, without the claim to know the fraction. */
  public Estimate withoutFraction() {
    return new Estimate(lower, upper, null, isInfinite);
  }

  /** Of a finite number. */
  public Wide lower() {
    return lower;
  }

  /** Of a finite number. */
  public Wide upper() {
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
    return radius() + WRITING_ERROR + Math.abs(upper.exponent()) * Wide.ROUNDING;
  }

  /** The middle of the interval, which is 0 or infinite outside the range of doubles. */
  public double doubleValue() {
    return isInfinite ? Double.POSITIVE_INFINITY : middle().doubleValue();
  }

  private Wide middle() {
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
    return rounded(Decimals.ALL_DIGITS);
  }
}
