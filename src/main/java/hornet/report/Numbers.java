package hornet.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes doubles the same way in every locale. */
public final class Numbers {
  private static final int MOST_LEADING_ZEROS = 5;
  private static final int MOST_WHOLE_DIGITS = 15;

  private Numbers() {}

  /** With every digit that it takes to read the same double back. */
  public static String full(double value) {
    return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : Double.toString(value);
  }

  /** To so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? write(BigDecimal.valueOf(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  private static String write(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    int wholeDigits = bare.precision() - bare.scale();
    return wholeDigits >= -MOST_LEADING_ZEROS && wholeDigits <= MOST_WHOLE_DIGITS
        ? bare.toPlainString()
        : bare.toString().toLowerCase(Locale.ROOT);
  }
}
