package hornet.engine.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import hornet.base.BadInputException;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Model;
import hornet.testing.Models;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference engine is the judge. */
class FastEngineTest {
  private static final Engine FAST = new FastEngine();
  private static final Engine REFERENCE = new ReferenceEngine();
  private static final ExplorationOptions WHOLE = ExplorationOptions.defaults();

  @ParameterizedTest
  @MethodSource({
    "hornet.engine.fast.Cases#examples",
    "hornet.engine.fast.Cases#corners",
    "hornet.engine.fast.Cases#random",
    "hornet.engine.fast.Cases#extended"
  })
  void findsWhatTheReferenceFinds(Model model) {
    assertAgreement(model, WHOLE);
  }

  @ParameterizedTest
  @MethodSource("hornet.engine.fast.Cases#corners")
  void stopsAtTheSameDepth(Model model) {
    for (int depth = 0; depth < 4; depth++) {
      assertAgreement(model, WHOLE.withDepth(depth));
    }
  }

  @ParameterizedTest
  @MethodSource("hornet.engine.fast.Cases#errors")
  void reportsTheSameErrorWithTheSamePath(Model model) {
    assertSameError(engine -> engine.explore(model, WHOLE));
    assertSameError(engine -> engine.count(model, WHOLE));
  }

  @Test
  void reportsTheSameErrorInALabelOrAReward() {
    Model model =
        Models.parse(
            """
            place p
            init p: 3
            transition t { in p  for n in {0}  reward paid = 1 / n }
            label odd = 1 / (count(p) - 1) > 0
            """);
    assertSameError(
        engine -> engine.explore(model, WHOLE).satisfying(model.labels().get(0).body()));
    assertSameError(engine -> engine.explore(model, WHOLE).rewards(model.rewards().get(0)));
  }

  @Test
  void numbersTheSameWithOneThreadAndTwo() {
    Model model = Models.example("kanban", "cards=3");
    StateSpace one = FAST.explore(model, WHOLE.withThreads(1));
    StateSpace two = FAST.explore(model, WHOLE.withThreads(2));
    assertThat(two.census()).isEqualTo(one.census());
    assertThat(two.size()).isEqualTo(58_400);
    assertThat(targets(two)).isEqualTo(targets(one));
    assertThat(two.state(50_000)).isEqualTo(one.state(50_000));
  }

  @Test
  void countsStatesOfSeveralNetTokensThatHaveNoNumber() {
    Model model =
        Models.parse(
            """
            kind K
            net N : K {
              wait: a -> b
              start: 20000*b -> 100*c  on start
              run: c -> d
            }
            place p, q : K
            transition split { in p: x  out q: 2*x  sync x.start }
            init p: N[20000*a]
            """);
    // The first phase uses up the numbers. In the second, a state is an unordered pair of markings
    // with 100 marks in all: of the C(103, 3) ordered pairs, 51 are of equal markings.
    assertThat(FAST.count(model, WHOLE).states()).isEqualTo(20_001 + (176_851 + 51) / 2);
  }

  private static int[] targets(StateSpace space) {
    return IntStream.range(0, space.chain().edges()).map(space.chain()::target).toArray();
  }

  private static void assertAgreement(Model model, ExplorationOptions exploration) {
    Findings expected = Findings.of(REFERENCE, model, exploration);
    Findings actual = Findings.of(FAST, model, exploration);
    assertThat(actual.census()).isEqualTo(expected.census());
    assertThat(FAST.count(model, exploration)).isEqualTo(expected.census());
    assertThat(actual.warnings()).isEqualTo(expected.warnings());
    assertThat(actual.start()).isEqualTo(expected.start());
    expected
        .states()
        .forEach(
            (state, facts) ->
                assertThat(actual.states().get(state)).as("%s", state).isEqualTo(facts));
  }

  private static void assertSameError(Consumer<Engine> work) {
    BadInputException expected =
        catchThrowableOfType(BadInputException.class, () -> work.accept(REFERENCE));
    assertThat(expected).isNotNull();
    assertThatThrownBy(() -> work.accept(FAST))
        .isInstanceOfSatisfying(
            BadInputException.class,
            actual -> assertThat(actual.diagnostics()).isEqualTo(expected.diagnostics()));
  }
}
