package hornet.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotAxisTest {
  @ParameterizedTest
  @CsvSource({
    "0.03 0.97, 0 0.2 0.4 0.6 0.8 1.0",
    "0 1.0000000001, 0 0.2 0.4 0.6 0.8 1.0",
    "0.701 0.74, 0.700 0.705 0.710 0.715 0.720 0.725 0.730 0.735 0.740",
    "-3 12, −4 −2 0 2 4 6 8 10 12",
    "1e-9 2.9e-8, 0 5e−9 1e−8 1.5e−8 2e−8 2.5e−8 3e−8",
    "0, 0 0.2 0.4 0.6 0.8 1.0",
    "2 2.0000000001, 1.80 1.85 1.90 1.95 2.00 2.05 2.10 2.15 2.20",
    "NaN Infinity, 0 0.2 0.4 0.6 0.8 1.0"
  })
  void valuesGetRoundTicks(String values, String labels) {
    assertThat(String.join(" ", PlotAxis.ofValues(parse(values)).labels())).isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3, 1 2 3",
    "0.1 0.5 0.9, 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9",
    "1 50 100, 0 20 40 60 80 100",
    "0.01 0.1 1 10, 0.01 0.1 1 10",
    "1e-20 1e-10 1, 1e−20 1e−17 1e−14 1e−11 1e−8 1e−5 1e−2 1e1"
  })
  void argumentsGetTicksOfTheirOwnSort(String values, String labels) {
    assertThat(String.join(" ", PlotAxis.ofArguments(parse(values)).labels())).isEqualTo(labels);
  }

  @ParameterizedTest
  @CsvSource({"-1.7e308 1.7e308", "1e-300 3e-300", "1e18 1.0000001e18", "-5 -5"})
  void extremeValuesLieOnTheAxis(String values) {
    PlotAxis axis = PlotAxis.ofValues(parse(values));

    assertThat(parse(values).map(axis::share)).allMatch(share -> share >= 0 && share <= 1);
    assertThat(axis.labels()).doesNotHaveDuplicates().hasSizeBetween(2, 9);
  }

  private static DoubleStream parse(String values) {
    return Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble);
  }
}
