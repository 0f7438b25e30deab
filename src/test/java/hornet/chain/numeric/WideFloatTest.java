package hornet.chain.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideFloatTest {
  private static Rational exactly(WideFloat number) {
    BigDecimal mantissa = number.scale(-number.exponent()).doubleDoubleValue().bigDecimalValue();
    return Rational.of(mantissa).multiply(Rational.of(2).pow((int) number.exponent()));
  }

  private static void assertWithin(int roundings, WideFloat number, Rational truth) {
    Rational allowed =
        truth.abs().multiply(Rational.of(new BigDecimal(roundings * WideFloat.ROUNDING)));
    assertThat(exactly(number).subtract(truth).abs()).isLessThanOrEqualTo(allowed);
  }

  private static Rational random(Random random) {
    BigInteger numerator = new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE);
    BigInteger denominator = new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE);
    return Rational.of(random.nextBoolean() ? numerator : numerator.negate(), denominator);
  }

  /** Every proof of an error rests on this. */
  @Test
  void noOperationErrsByMoreThanOneRounding() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Rational fraction = random(random);
      WideFloat a = WideFloat.of(fraction);
      WideFloat other = WideFloat.of(random(random));
      WideFloat b = trial % 3 == 0 ? other.scale(-60).subtract(a) : other;
      assertWithin(1, a, fraction);
      assertWithin(1, a.add(b), exactly(a).add(exactly(b)));
      assertWithin(1, a.multiply(b), exactly(a).multiply(exactly(b)));
      assertWithin(1, a.divide(b), exactly(a).divide(exactly(b)));
      assertThat(a.compareTo(b)).isEqualTo(exactly(a).subtract(exactly(b)).signum());
    }
  }

  @Test
  void takesPowersOfE() {
    Rational e = Rational.parse("2.7182818284590452353602874713526624977572");
    assertWithin(256 * 2, WideFloat.ONE.exp(), e);
    assertWithin(256 * 101, WideFloat.of(100).exp(), e.pow(100));
  }

  @Test
  void keepsTheLeastAndGreatestDoubles() {
    assertThat(WideFloat.of(Double.MIN_VALUE).doubleValue()).isEqualTo(Double.MIN_VALUE);
    assertThat(WideFloat.of(Double.MAX_VALUE).doubleValue()).isEqualTo(Double.MAX_VALUE);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1/3, 0.33333",
    "-1200, -1200",
    "1e-7, 1e-7",
    "2.5e20, 2.5e+20",
    "-7.25e-4000, -7.25e-4000",
    "9.999999e400, 1e+401"
  })
  void isWrittenAtAnyMagnitude(String number, String written) {
    assertThat(ProvenValue.of(Rational.parse(number)).rounded(5)).isEqualTo(written);
  }
}
