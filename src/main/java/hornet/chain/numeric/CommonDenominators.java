package hornet.chain.numeric;

import hornet.base.Rational;
import java.math.BigInteger;
import java.util.List;

/** Helps to keep fractions over one denominator, which spares the reducing of each. */
public final class CommonDenominators {
  private CommonDenominators() {}

  /** The least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(a.gcd(b)));
  }

  /** The least number that makes all the fractions whole. */
  public static BigInteger commonDenominator(List<Rational> fractions, WorkBudget budget) {
    BigInteger common = BigInteger.ONE;
    for (Rational fraction : fractions) {
      budget.spendOnProduct(common.bitLength(), fraction.bitLength());
      common = lcm(common, fraction.denominator());
    }
    return common;
  }

  /** The numerator of the fraction over the given multiple of its denominator. */
  public static BigInteger numeratorOver(Rational fraction, BigInteger denominator) {
    return fraction.numerator().multiply(denominator.divide(fraction.denominator()));
  }
}
