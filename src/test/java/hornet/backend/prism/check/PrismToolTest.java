package hornet.backend.prism.check;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.prism.PrismBackend;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismToolTest {
  @ParameterizedTest
  @CsvSource({
    "3.12, true",
    "4.8.1, true",
    "4.8.1.dev, true",
    "4.9, false",
    "4.10.2-dev, false",
    "5.0, false"
  })
  void releasesBefore49AreTooOld(String version, boolean isTooOld) {
    assertThat(new PrismBackend().objectionTo(version).isPresent()).isEqualTo(isTooOld);
  }
}
