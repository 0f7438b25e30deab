package hornet.flat;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.flat.term.FlatPlace;
import hornet.model.Model;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FlatChainTest {
  @ParameterizedTest
  @CsvSource({
    "adaptive-orders,",
    "awkward-names,",
    "battle-of-sexes, limit=73",
    "battle-of-sexes-capped,",
    "fleet, robots=2",
    "growing-queue,",
    "kanban, cards=1",
    "parallel-merge,",
    "product-rule,",
    "production-line, pallets=1",
    "roaming-agents, agents=2",
    "split-and-merge,",
    "twin-tokens,",
    "twin-tokens-racing,"
  })
  void anExampleFlattensToItsChainWithoutExploring(String name, String constant) {
    Model model = constant == null ? Models.example(name) : Models.example(name, constant);
    Flattening flattening = Flattening.of(model, new FastEngine(), ExplorationOptions.defaults());
    assertThat(flattening.isStructural()).isTrue();
    SameChain.check(flattening, Models.explore(model));
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("hornet.seeds", 12));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelFlattensToItsChainByEitherRoute(int seed) {
    checkBothRoutes(RandomModels.model(seed));
  }

  @ParameterizedTest
  @MethodSource("hornet.flat.Shapes#names")
  void anAwkwardShapeFlattensToItsChainByEitherRoute(String name) {
    checkBothRoutes(Shapes.model(name));
  }

  @Test
  void aSoloKindCanBeUnfoldedIntoWholeNetTokens() {
    Model model = Models.example("adaptive-orders");
    Flattening flattening = Flattening.withoutCounters(model, 1000);
    assertThat(flattening.net().places()).allMatch(FlatPlace.Whole.class::isInstance);
    SameChain.check(flattening, Models.explore(model));
  }

  private static void checkBothRoutes(Model model) {
    StateSpace space = Models.explore(model);
    SameChain.check(Shapes.flatten(model), space);
    SameChain.check(
        Flattening.of(
            model,
            new FastEngine(),
            ExplorationOptions.defaults(),
            FlatteningOptions.SYMBOLIC.withMaxPlaces(0)),
        space);
  }
}
