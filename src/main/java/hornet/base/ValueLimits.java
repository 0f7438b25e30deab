package hornet.base;

/**
 * Limits on single values. They lie far above real use, and keep a runaway value from hanging us.
 */
public final class ValueLimits {
  /** The most decimal digits in a numerator or denominator that a model may write or compute. */
  public static final int NUMBER_DIGITS = 10_000;

  /** {@link #NUMBER_DIGITS} in bits. */
  public static final int NUMBER_BITS = 33_220;

  private ValueLimits() {}

  static void requireDigits(long digits) {
    if (digits > NUMBER_DIGITS) {
      throw numberTooLarge();
    }
  }

  /** Throws {@link LimitException} if a number of this length is too large. */
  public static void requireBits(long bits) {
    if (bits > NUMBER_BITS) {
      throw numberTooLarge();
    }
  }

  private static LimitException numberTooLarge() {
    return new LimitException("a number passes the limit of " + NUMBER_DIGITS + " digits");
  }
}
