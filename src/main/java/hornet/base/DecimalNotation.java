package hornet.base;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes rounded numbers the same way in every locale, as {@code 0.25} or {@code 8.7e-603}. */
public final class DecimalNotation {
  /** As many digits as tell any two doubles apart. */
  public static final int ALL_DIGITS = 17;

  private static final int LEAST_PLAIN = -6;
  private static final int MOST_PLAIN = 14;

  private DecimalNotation() {}

  /** With every digit that it takes to read the same double back. */
  public static String full(double value) {
    return rounded(value, ALL_DIGITS);
  }

  /** To at most so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value) ? rounded(value, 0, digits) : Double.toString(value);
  }

  /** The same for a finite value times a power of ten, which may lie far outside the doubles. */
  public static String rounded(double value, long tens, int digits) {
    BigDecimal decimal =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int leading = decimal.precision() - decimal.scale() - 1;
    long magnitude = tens + leading;
    if (magnitude >= LEAST_PLAIN && magnitude <= MOST_PLAIN) {
      return decimal.scaleByPowerOfTen((int) tens).toPlainString();
    }
    return decimal.movePointLeft(leading).stripTrailingZeros().toPlainString()
        + (magnitude > 0 ? "e+" : "e")
        + magnitude;
  }
}
