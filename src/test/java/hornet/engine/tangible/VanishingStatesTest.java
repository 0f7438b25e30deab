package hornet.engine.tangible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.TimeDomain;
import hornet.engine.ChainCounts;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.RandomWalker;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.fast.FastEngine;
import hornet.engine.reference.ReferenceEngine;
import hornet.engine.rule.Combinatorics;
import hornet.model.Definition;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.simulation.SampleTally;
import hornet.simulation.Simulation;
import hornet.testing.Models;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The engines share the elimination, so it is held against values that are known by other means.
 */
class VanishingStatesTest {
  private static final ExplorationOptions WHOLE = ExplorationOptions.defaults();

  /** A fair game that takes no time, for a stake out of a total. */
  private static final String RUIN =
      """
      place ready, mine, yours
      transition play { in ready  out mine: 3  out yours: 7 }
      transition win  { in yours  out mine  guard count(mine) > 0  priority 1  reward rounds = 1 }
      transition lose { in mine  out yours  guard count(yours) > 0  priority 1  reward rounds = 1 }
      label rich = count(mine) == 10
      label even = count(mine) == 5
      """;

  private static final String TRAP =
      """
      place p, q, r
      transition enter { in p  out q }
      transition there { in q  out r  priority 1 }
      transition back  { in r  out q  priority 1 }
      init p
      """;

  static Stream<Named<Engine>> engines() {
    return Stream.of(
        Named.of("fast", new FastEngine()), Named.of("reference", new ReferenceEngine()));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aLoopGivesTheGamblersRuin(Engine engine) {
    Model model = Models.parse(RUIN + "init ready");
    StateSpace space = engine.explore(model, WHOLE);
    MarkovChain chain = space.chain();
    int rich = satisfying(space, "rich");

    assertThat(space.census()).isEqualTo(new ChainCounts(3, 4, 2, 0, false));
    assertThat(
            IntStream.range(0, 2).filter(edge -> chain.target(edge) == rich).mapToObj(chain::rate))
        .containsExactly(Rational.of(3, 10));
    assertThat(space.rewards(model.rewards().get(0)).byFiring().get(0))
        .isEqualTo(Rational.of(3 * 7));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aVanishingStartIsADistribution(Engine engine) {
    StateSpace space = engine.explore(Models.parse(RUIN + "init mine: 3  init yours: 7"), WHOLE);

    assertThat(space.size()).isEqualTo(2);
    assertThat(space.chain().start().probabilities())
        .containsEntry(satisfying(space, "rich"), Rational.of(3, 10));
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aLabelThatNoQuerySeesIsWarnedOf(Engine engine) {
    List<Diagnostic> warnings = new ArrayList<>();
    engine.count(Models.parse(RUIN + "init ready"), WHOLE.withWarnings(warnings::add));

    assertThat(warnings)
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("'even' holds only in vanishing states");
  }

  @ParameterizedTest
  @MethodSource("engines")
  void immediateFiringsTakeNoStepAndNoTimeButEarn(Engine engine) {
    Model model =
        Models.parse(
            RUIN
                + "init ready  property a = R{rounds}=? [ C<=1 ]  property b = P=? [ F<=1 rich ]  property c = P=? [ F<=1 even ]");
    List<SampleTally> tallies =
        new Simulation(engine, TimeDomain.DISCRETE, 1, 1, ProgressListener.SILENT)
            .estimate(model, 0, 500);

    assertThat(tallies.get(0).mean()).isCloseTo(21, within(4.0));
    assertThat(tallies.get(1).mean()).isCloseTo(0.3, within(0.09));
    assertThat(tallies.get(2).mean()).isZero();
  }

  @ParameterizedTest
  @MethodSource("engines")
  void aTrapIsAnErrorThatNamesItsStates(Engine engine) {
    Model model = Models.parse(TRAP);
    RandomWalker walker = engine.walker(model);
    SplittableRandom random = new SplittableRandom(0);
    walker.restart(random);

    for (Runnable work :
        List.<Runnable>of(() -> engine.count(model, WHOLE), () -> walker.step(random))) {
      assertThatThrownBy(work::run)
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(
              "these 2 vanishing states", "where there fires", "where back fires");
    }
  }

  @Test
  void endlessVanishingStatesSayWhatGrew() {
    Model model = Models.parse("place p  transition t { out p  priority 1 }");

    assertThatThrownBy(() -> new FastEngine().count(model, WHOLE.withMaxStates(10)))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll(
            "more vanishing states than the limit", "tokens on p kept growing");
  }

  @Test
  void manyImmediateChoicesGiveTheBinomialDistribution() {
    Model model =
        Models.parse(
            """
      place coins, heads
      init coins: 100
      transition head { in coins  out heads  priority 1 }
      transition tail { in coins  priority 1 }
      label fair = count(heads) == 50
      """);
    StateSpace space = new FastEngine().explore(model, WHOLE);

    assertThat(space.chain().start().probabilities())
        .hasSize(101)
        .containsEntry(
            satisfying(space, "fair"),
            Combinatorics.binomial(100, 50).divide(Rational.of(2).pow(100)));
  }

  @Test
  void aStepNamesTheEventsOnItsWay() {
    Model model = Models.parse(RUIN + "init ready");
    StateSpace space = new FastEngine().explore(model, WHOLE);

    assertThat(
            ExamplePaths.describe(
                model, ExamplePaths.to(space, satisfying(space, "rich")), new NetLegend(model)))
        .contains("  -> play" + ", then win".repeat(7));
  }

  /**
   * Every state of a dense loop must get the mean of what its successors get, and what it earns.
   */
  @Test
  void aRandomLoopSatisfiesItsEquations() {
    int size = 12;
    SplittableRandom random = new SplittableRandom(3);
    int[][] weights = new int[size][];
    Arrays.setAll(
        weights, state -> random.ints(size + 1, -4, 4).map(w -> Math.max(0, w)).toArray());
    StringBuilder text = new StringBuilder("place idle, v[" + size + "]  init idle\n");
    for (int from = 0; from < size; from++) {
      weights[from][from + 1]++;
      text.append(
          "place v[%d], from[%1$d]  transition pick[%1$d] { in idle  out from[%1$d] }  transition go[%1$d] { in from[%1$d]  out v[%1$d] }\n"
              .formatted(from));
      for (int to = 0; to <= size; to++) {
        text.append(
            "transition t[%d, %d] { in v[%1$d]  out v[%2$d]  rate %d  priority 1  reward r = %2$d }\n"
                .formatted(from, to, weights[from][to]));
      }
    }
    Model model = Models.parse(text.toString());
    RationalVector earned =
        new FastEngine().explore(model, WHOLE).rewards(model.rewards().get(0)).byFiring();

    for (int from = 0; from < size; from++) { // from[i] is state i + 1, and the end earns nothing
      Rational balance = Rational.ZERO;
      for (int to = 0; to <= size; to++) {
        balance =
            balance.add(
                earned
                    .get(to + 1)
                    .add(Rational.of(to))
                    .subtract(earned.get(from + 1))
                    .multiply(weights[from][to]));
      }
      assertThat(balance).isEqualTo(Rational.ZERO);
    }
  }

  private static int satisfying(StateSpace space, String label) {
    Definition definition =
        space.model().labels().stream()
            .filter(l -> l.name().equals(label))
            .findFirst()
            .orElseThrow();
    return space.satisfying(definition.body()).nextSetBit(0);
  }
}
