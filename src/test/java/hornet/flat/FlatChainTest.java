package hornet.flat;

import static hornet.flat.FlatteningOptions.Immediates.ELIMINATED;
import static hornet.flat.FlatteningOptions.SYMBOLIC;
import static hornet.flat.FlatteningOptions.UNFOLDED;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.StateSpace;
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
    "batches,",
    "battle-of-sexes, limit=73",
    "battle-of-sexes-capped,",
    "bucket-chain, n=2",
    "cluster, n=1",
    "fleet, robots=2",
    "growing-queue,",
    "kanban, cards=1",
    "parallel-merge,",
    "philosophers,",
    "product-rule,",
    "production-line, pallets=1",
    "production-lines, lines=1",
    "roaming-agents, agents=2",
    "split-and-merge,",
    "twin-tokens,",
    "twin-tokens-racing,"
  })
  void anExampleFlattensToItsChainWithoutExploring(String name, String constant) {
    Model model = constant == null ? Models.example(name) : Models.example(name, constant);
    Flattening flattening = Shapes.flatten(model, SYMBOLIC);
    assertThat(flattening.isStructural()).isTrue();
    SameChain.check(flattening, Shapes.explore(model));
  }

  /** {@code -Dhornet.seeds=N} runs more. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("hornet.seeds", 6));
  }

  static IntStream fewSeeds() {
    return IntStream.range(0, Integer.getInteger("hornet.seeds", 3));
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void aRandomModelFlattensToItsChainByEitherRoute(int seed) {
    check(RandomModels.model(seed), SYMBOLIC.withMaxPlaces(300), SYMBOLIC.withMaxPlaces(0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelThatReratesItsNetsFlattensToItsChain(int seed) {
    check(RandomModels.rerating(seed), SYMBOLIC);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelOfTheWholeLanguageFlattensToItsChain(int seed) {
    FlatteningOptions other = seed % 2 == 0 ? UNFOLDED : SYMBOLIC.withMaxPlaces(0);
    check(
        RandomModels.extended(seed),
        SYMBOLIC.withMaxPlaces(300).withImmediates(ELIMINATED),
        other.withMaxPlaces(Math.min(other.maxPlaces(), 300)));
  }

  @ParameterizedTest
  @MethodSource("hornet.flat.Shapes#names")
  void anAwkwardShapeFlattensToItsChainInEveryWay(String name) {
    check(
        Shapes.model(name),
        SYMBOLIC.withMaxPlaces(300),
        UNFOLDED.withMaxPlaces(300),
        SYMBOLIC.withMaxPlaces(0));
  }

  @Test
  void aKindWithOneNetTokenCanBeUnfoldedIntoWholeOnes() {
    Model model = Models.example("adaptive-orders");
    Flattening flattening = Shapes.flatten(model, UNFOLDED.withoutCounters());
    assertThat(flattening.net().places()).allMatch(FlatPlace.Whole.class::isInstance);
    SameChain.check(flattening, Shapes.explore(model));
  }

  private static void check(Model model, FlatteningOptions... ways) {
    StateSpace space = Models.explore(model);
    for (FlatteningOptions options : ways) {
      SameChain.check(Shapes.flatten(model, options), space);
    }
  }
}
