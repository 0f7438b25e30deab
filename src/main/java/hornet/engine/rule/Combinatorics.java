package hornet.engine.rule;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.LongMath;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.ValueLimits;
import java.util.function.Supplier;

/** Exact counts of choices. One that would take long to work out is refused at once. */
public final class Combinatorics {
  /** The most bindings, picks or outcomes that are listed for one state. */
  public static final int MAX_CHOICES = 5_000_000;

  /** A number that is worked out alone may be this many times as long as one among many. */
  private static final int ALONE = 10;

  private Combinatorics() {}

  /** The number of ways to take {@code k} of {@code n}, where {@code k <= n}. */
  public static Rational binomial(int n, int k) {
    int fewer = Math.min(k, n - k);
    if (fewer <= 1) {
      return fewer == 0 ? Rational.ONE : Rational.of(n);
    }
    long small = LongMath.binomial(n, fewer);
    if (small < Long.MAX_VALUE) {
      return Rational.of(small);
    }
    double digits =
        fewer * Math.log10((double) n / fewer) + (n - fewer) * Math.log10((double) n / (n - fewer));
    requireDigits(digits, ALONE, () -> "the number of ways to pick " + k + " of " + n);
    return Rational.of(BigIntegerMath.binomial(n, fewer));
  }

  /**
   * {@code binomial(n, k) / binomial(n, least)}, for a {@code k} from {@code least} to {@code
   * most}. Its length depends on the width of that range, however large the binomials are.
   */
  public static Rational binomialRatio(int n, int k, int least, int most) {
    if (most - least > 1) {
      requireDigits(
          (most - least) * Math.log10(n),
          1,
          () -> "the chance of each way to pick up to " + most + " of " + n + " equal tokens");
    }
    Rational more = binomial(n - least, k - least);
    return least == 0 || least == k ? more : more.divide(binomial(k, least));
  }

  /** Throws {@link LimitException} if the chances of sharing out so many marks are too long. */
  public static void requireShareable(int marks, long takers) {
    requireDigits(
        marks * Math.log10((double) takers),
        1,
        () -> "the chance of each way to share out " + marks + " marks");
  }

  /** A factor of an event's rate, which occurs so many times. */
  public static Rational power(Rational factor, int times) {
    if (times == 1) {
      return factor;
    }
    requireDigits(
        (factor.bitLength() - 1.0) * times * Math.log10(2),
        ALONE,
        () -> "the rate of an event in which one object transition occurs " + times + " times");
    return factor.pow(times);
  }

  /** Throws {@link LimitException} if these are too many for one state. */
  public static void requireListable(long choices) {
    if (choices > MAX_CHOICES) {
      throw new LimitException(
          "the ways to bind, pick and share out in one state pass the limit of " + MAX_CHOICES);
    }
  }

  private static void requireDigits(double digits, int allowance, Supplier<String> what) {
    int limit = allowance * ValueLimits.NUMBER_DIGITS;
    if (digits > limit) {
      throw new LimitException(
          what.get() + " needs numbers beyond the limit of " + limit + " digits");
    }
  }
}
