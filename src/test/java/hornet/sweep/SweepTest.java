package hornet.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          g=0.1:0.1:0.3 # [{g=1/10}, {g=1/5}, {g=3/10}]
          n=1:3,7 # [{n=1}, {n=2}, {n=3}, {n=7}]
          n=5:-2:0 # [{n=5}, {n=3}, {n=1}]
          b=1,2,a=1/3,4 # [{b=1, a=1/3}, {b=1, a=4}, {b=2, a=1/3}, {b=2, a=4}]
          """)
  void listsEveryCombinationExactly(String option, String points) {
    assertThat(Sweep.parse(List.of(option)).points()).hasToString(points);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n",
        "=1",
        "n=",
        "n=1,",
        "n=1:0:2",
        "n=3:1",
        "n=1:2:3:4",
        "n=1,n=2",
        "n=0:1e-9:1",
        "n=1/0"
      })
  void refusesABadRange(String option) {
    assertThatThrownBy(() -> Sweep.parse(List.of(option)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("the constant ");
  }

  @Test
  void theShardsInOrderAreTheWhole() {
    List<Integer> items = IntStream.range(0, 7).boxed().toList();
    for (int count = 1; count <= 9; count++) {
      int parts = count;
      assertThat(
              IntStream.rangeClosed(1, parts)
                  .boxed()
                  .flatMap(i -> new Shard(i, parts).of(items).stream()))
          .isEqualTo(items);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/2", "3/2", "1/0", "1", "a/b"})
  void refusesABadShard(String text) {
    assertThatThrownBy(() -> Shard.parse(text)).isInstanceOf(BadInputException.class);
  }
}
