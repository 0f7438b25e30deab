package hornet.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BackendException;
import hornet.base.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortableNumeralsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "100, 100",
    "-9/25, -0.36",
    "1/6, 0.16666666666666667",
    "1e-7, 1.0e-7",
    "3000000001, 3.000000001e9"
  })
  void writesWhatEveryToolReads(String number, String text) {
    assertThat(PortableNumerals.of(Rational.parse(number))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-320", "-1e309"})
  void refusesWhatNoDoubleHolds(String number) {
    assertThatThrownBy(() -> PortableNumerals.of(Rational.parse(number)))
        .isInstanceOf(BackendException.class);
  }
}
