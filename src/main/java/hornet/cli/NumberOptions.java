package hornet.cli;

import hornet.base.Rational;
import java.math.BigInteger;
import picocli.CommandLine.TypeConversionException;

/** Reads the numbers of options as a model spells them, so that {@code 1e6} is a count too. */
final class NumberOptions {
  private NumberOptions() {}

  static Rational fraction(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is no number such as 3, 0.25 or 1/3");
    }
  }

  static long toLong(String text) {
    return whole(text, Long.SIZE).longValue();
  }

  static int toInt(String text) {
    return whole(text, Integer.SIZE).intValue();
  }

  private static BigInteger whole(String text, int bits) {
    try {
      Rational number = Rational.parse(text);
      if (!number.isWhole()) {
        throw notWhole(text);
      }
      if (number.numerator().bitLength() >= bits) {
        throw new TypeConversionException("'" + text + "' is too large");
      }
      return number.numerator();
    } catch (NumberFormatException e) {
      throw notWhole(text);
    }
  }

  private static TypeConversionException notWhole(String text) {
    return new TypeConversionException("'" + text + "' is no whole number such as 3 or 1e6");
  }
}
