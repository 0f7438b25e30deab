package hornet.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalNotationTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "1200, 1200",
    "-0.66666, -0.667",
    "0.000001, 0.000001",
    "0.00000012, 1.2e-7",
    "999.9e12, 1e+15",
    "Infinity, Infinity"
  })
  void onlyVerySmallAndVeryLargeNumbersGetAnExponent(double value, String written) {
    assertThat(DecimalNotation.rounded(value, 3)).isEqualTo(written);
  }

  @Test
  void theExponentMayLieOutsideTheDoubles() {
    assertThat(DecimalNotation.rounded(87, -604, 3)).isEqualTo("8.7e-603");
    assertThat(DecimalNotation.rounded(87, -3, 3)).isEqualTo("0.087");
  }

  @Test
  void theFullFormReadsBackAsTheSameDouble() {
    assertThat(Double.parseDouble(DecimalNotation.full(0.1 + 0.2))).isEqualTo(0.1 + 0.2);
  }
}
