package hornet.template;

import hornet.base.BackendException;
import hornet.base.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes exact numbers for tools that compute with doubles, the same on every JDK. */
public final class PortableNumerals {
  /** Enough digits to single out a double. */
  private static final MathContext DIGITS = new MathContext(17);

  /** A whole number of more digits may not fit the 32 bits in which a tool reads it. */
  private static final int WHOLE_DIGITS = 9;

  private PortableNumerals() {}

  /**
   * As {@code 3}, {@code 0.36} or {@code 1.0e-7}. A number that a double would turn into 0 or
   * infinity is refused, since it would change the chain.
   */
  public static String of(Rational number) {
    BigDecimal decimal = number.toDecimal(DIGITS).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (-6 <= exponent && exponent < WHOLE_DIGITS) {
      return decimal.toPlainString();
    }
    BigDecimal mantissa = decimal.movePointLeft(exponent);
    String text =
        String.format(
            Locale.ROOT, "%se%d", mantissa.setScale(Math.max(1, mantissa.scale())), exponent);
    double size = Math.abs(decimal.doubleValue());
    if (size < Double.MIN_NORMAL || Double.isInfinite(size)) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED,
          "the number " + text + " lies outside the range of the backend's floating-point numbers");
    }
    return text;
  }
}
