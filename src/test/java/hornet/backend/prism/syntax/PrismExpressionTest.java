package hornet.backend.prism.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import java.math.BigDecimal;
import java.util.Collections;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrismExpressionTest {
  @ParameterizedTest
  @CsvSource({
    "2147483647, 2147483647",
    "2147483648, 2147483648.0",
    "1/3, 1/3",
    "1e-7, 0.0000001",
    "-1/3000000007, -1/3000000007.0"
  })
  void numbersAreExactAndWholeLiteralsFit32Bits(String number, String expected) {
    assertThat(PrismExpression.number(Rational.parse(number))).hasToString(expected);
  }

  @Test
  void aLongChainIsBracketedAsATree() {
    String sum =
        PrismExpression.sum(Collections.nCopies(100_000, PrismExpression.name("x"))).text();
    assertThat(sum).startsWith("(((x + ").doesNotContain("x + ".repeat(33));
  }

  @ParameterizedTest
  @ValueSource(ints = {200, -200, 3000})
  void aFractionTooLongForDoublesKeepsAllItsDigits(int exponent) {
    Rational number = Rational.parse("99/101").pow(exponent);
    String[] parts = PrismExpression.number(number).text().split("/", -1);
    assertThat(new BigDecimal(parts[0]).multiply(new BigDecimal(number.denominator())))
        .isEqualByComparingTo(
            new BigDecimal(parts[1]).multiply(new BigDecimal(number.numerator())));
    assertThat(Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]))
        .isCloseTo(number.doubleValue(), Percentage.withPercentage(1e-12));
  }
}
