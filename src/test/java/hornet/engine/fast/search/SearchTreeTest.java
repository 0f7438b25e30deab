package hornet.engine.fast.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class SearchTreeTest {
  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void parentsAreRecoveredFromTheirSums() {
    int[] expected = new int[1_000];
    SearchTree parents = new SearchTree();
    for (int state = 1; state < expected.length; state++) {
      expected[state] =
          Math.min(state - 1, expected[state - 1] + random.nextInt(3) / 2 * random.nextInt(5));
      parents.add(state, expected[state]);
    }
    IntUnaryOperator parent = parents.backwards();
    for (int state = expected.length - 1; state > 0; state -= random.nextInt(1, 9)) {
      assertThat(parent.applyAsInt(state)).isEqualTo(expected[state]);
    }
  }
}
