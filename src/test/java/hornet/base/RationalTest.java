package hornet.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {
  /** Their parts crowd around the powers of two where longs overflow. */
  @Provide
  Arbitrary<Rational> fractions() {
    Arbitrary<BigInteger> parts =
        Combinators.combine(
                Arbitraries.of(0, 2, 30, 31, 32, 61, 62, 63, 64, 90),
                Arbitraries.integers().between(-3, 3),
                Arbitraries.of(-1, 1))
            .as(
                (bits, offset, sign) ->
                    BigInteger.TWO
                        .pow(bits)
                        .add(BigInteger.valueOf(offset))
                        .multiply(BigInteger.valueOf(sign)));
    return Combinators.combine(parts, parts.filter(part -> part.signum() != 0)).as(Rational::of);
  }

  @Property(seed = "1", tries = 3000)
  void agreesWithSchoolArithmetic(
      @ForAll("fractions") Rational x, @ForAll("fractions") Rational y) {
    BigInteger left = x.numerator().multiply(y.denominator());
    BigInteger right = y.numerator().multiply(x.denominator());
    BigInteger below = x.denominator().multiply(y.denominator());

    assertThat(x.add(y)).isEqualTo(Rational.of(left.add(right), below));
    assertThat(x.subtract(y)).isEqualTo(Rational.of(left.subtract(right), below));
    assertThat(x.multiply(y)).isEqualTo(Rational.of(x.numerator().multiply(y.numerator()), below));
    assertThat(Integer.signum(x.compareTo(y))).isEqualTo(left.compareTo(right));
    assertThat(x.subtract(x.floor()))
        .isBetween(Rational.ZERO, Rational.ONE)
        .isNotEqualTo(Rational.ONE);
    assertThat(Rational.parse(x.toReadableString())).isEqualTo(x).hasSameHashCodeAs(x);
    if (y.signum() != 0) {
      assertThat(x.divide(y)).isEqualTo(Rational.of(left, right));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.36, 9/25, 0.36", "1e-3, 1/1000, 0.001", "2E2, 200, 200", "-2/6, -1/3, -1/3"})
  void readsDecimalsExactly(String text, String fraction, String readable) {
    assertThat(Rational.parse(text)).hasToString(fraction);
    assertThat(Rational.parse(text).toReadableString()).isEqualTo(readable);
  }

  @Test
  void approximatesFractionsWhosePartsOverflowDoubles() {
    Rational huge = Rational.of(10).pow(400);
    assertThat(huge.add(Rational.ONE).divide(huge.multiply(4)).doubleValue()).isEqualTo(0.25);
  }

  @Test
  void refusesANumberThatWouldFillTheMemory() {
    assertThatThrownBy(() -> Rational.parse("1e999999999")).isInstanceOf(LimitException.class);
  }
}
