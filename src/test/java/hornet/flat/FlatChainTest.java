package hornet.flat;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FlatChainTest {
  @ParameterizedTest
  @CsvSource({
    "adaptive-orders,",
    "awkward-names,",
    "battle-of-sexes, limit=76",
    "battle-of-sexes-capped,",
    "fleet, robots=2",
    "growing-queue,",
    "kanban, cards=1",
    "parallel-merge,",
    "product-rule,",
    "split-and-merge,",
    "twin-tokens,",
    "twin-tokens-racing,"
  })
  void anExampleFlattensToItsChainWithoutExploring(String name, String constant) {
    Model model = constant == null ? Models.example(name) : Models.example(name, constant);
    Flattening flattening = Flattening.of(model, new FastEngine(), Exploration.defaults());
    assertThat(flattening.isStructural()).isTrue();
    SameChain.check(flattening, Models.explore(model));
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelFlattensToItsChainByEitherRoute(int seed) {
    Model model = RandomModels.model(seed);
    StateSpace space = Models.explore(model);
    SameChain.check(Flattening.of(model, new FastEngine(), Exploration.defaults(), 300), space);
    Flattening explored = Flattening.of(model, new FastEngine(), Exploration.defaults(), 0);
    assertThat(explored.isStructural()).isFalse();
    SameChain.check(explored, space);
  }
}
