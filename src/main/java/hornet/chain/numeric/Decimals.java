package hornet.chain.numeric;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers of any magnitude, as {@code 0.25} or {@code 8.7e-603}. */
final class Decimals {
  /** As many digits as tell any two doubles apart. */
  static final int ALL_DIGITS = 17;

  private static final int SAFE_EXPONENT = 1000;
  private static final int LEAST_PLAIN = -6;
  private static final int MOST_PLAIN = 14;
  private static final Wide TEN = Wide.of(10);

  private Decimals() {}

  /** To at most so many significant digits, without trailing zeros. */
  static String write(Wide number, int digits) {
    Wide rest = number;
    long tens = 0;
    while (Math.abs(rest.exponent()) > SAFE_EXPONENT) {
      long shift = (long) (rest.exponent() * Math.log10(2));
      rest = shift > 0 ? rest.divide(TEN.pow(shift)) : rest.multiply(TEN.pow(-shift));
      tens += shift;
    }
    BigDecimal decimal =
        BigDecimal.valueOf(rest.doubleValue()).round(new MathContext(digits)).stripTrailingZeros();
    int leading = decimal.precision() - decimal.scale() - 1;
    long magnitude = tens + leading;
    if (magnitude >= LEAST_PLAIN && magnitude <= MOST_PLAIN) {
      return decimal.toPlainString();
    }
    return decimal.movePointLeft(leading).stripTrailingZeros().toPlainString()
        + (magnitude > 0 ? "e+" : "e")
        + magnitude;
  }
}
