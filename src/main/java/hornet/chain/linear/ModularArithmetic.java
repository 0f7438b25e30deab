package hornet.chain.linear;

import hornet.base.Rational;
import java.math.BigInteger;

/**
 * Residues modulo a prime below 2^31. To divide by a multiple of it is an {@link
 * ArithmeticException}.
 */
record ModularArithmetic(int prime) implements SubtractionFreeArithmetic<Integer> {
  @Override
  public Integer zero() {
    return 0;
  }

  int of(BigInteger whole) {
    return whole.bitLength() < Long.SIZE
        ? Math.floorMod(whole.longValue(), prime)
        : whole.mod(BigInteger.valueOf(prime)).intValue();
  }

  @Override
  public Integer of(Rational number) {
    int numerator = of(number.numerator());
    return number.isWhole() ? numerator : divide(numerator, of(number.denominator()));
  }

  @Override
  public Integer add(Integer a, Integer b) {
    int sum = a - prime + b;
    return sum < 0 ? sum + prime : sum;
  }

  @Override
  public Integer multiply(Integer a, Integer b) {
    return (int) ((long) a * b % prime);
  }

  /** By Fermat's little theorem. */
  @Override
  public Integer divide(Integer a, Integer b) {
    if (b == 0) {
      throw new ArithmeticException("no inverse modulo " + prime);
    }
    long quotient = a;
    long square = b;
    for (int power = prime - 2; power > 0; power >>= 1) {
      quotient = (power & 1) == 0 ? quotient : quotient * square % prime;
      square = square * square % prime;
    }
    return (int) quotient;
  }
}
