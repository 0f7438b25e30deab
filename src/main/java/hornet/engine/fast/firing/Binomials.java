package hornet.engine.fast.firing;

import hornet.base.Rational;
import java.math.BigInteger;

/** Exact counts of choices, in longs while they fit. */
final class Binomials {
  private Binomials() {}

  static Rational choose(int n, int k) {
    int factors = Math.min(k, n - k);
    long small = 1;
    int done = 0;
    for (; done < factors && small <= Integer.MAX_VALUE; done++) {
      small = small * (n - done) / (done + 1);
    }
    if (done == factors) {
      return Rational.of(small);
    }
    BigInteger large = BigInteger.valueOf(small);
    for (; done < factors; done++) {
      large = large.multiply(BigInteger.valueOf(n - done)).divide(BigInteger.valueOf(done + 1L));
    }
    return Rational.of(large);
  }

  static Rational power(long base, int exponent) {
    long bits = (long) exponent * (Long.SIZE - Long.numberOfLeadingZeros(base));
    if (bits >= Long.SIZE) {
      return Rational.of(base).pow(exponent);
    }
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
    }
    return Rational.of(power);
  }
}
