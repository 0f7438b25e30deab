package hornet.engine.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.packing.NetBudget;
import hornet.model.Model;
import hornet.testing.Cli;
import hornet.testing.Models;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Infinite models stop, and say what grew. */
class LimitsTest {
  private static final String FRAME = "kind K  net A : K { t: a -> b }  place p : K\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          transition g { in p: x  out p: add_rate(x, t, 1) }  init p: A[a] ; the rate of t
          net G : K { t: a -> a + b }  init p: G[a]                        ; marks on b
          transition g { out p: A }                                        ; tokens on p
          transition g { in p: x  out p: x || x }  init p: A[a]            ; size of the K nets
          transition g { in p: x  out p: x >> A }  init p: A[a]            ; size of the K nets
          """)
  void anInfiniteModelStops(String text, String growing) {
    assertThatThrownBy(() -> count(Models.parse(FRAME + text), 1_000))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining(growing + " kept growing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference"})
  void theLimitItselfIsAllowed(String engine) {
    String kanban = "examples/kanban.hornet";
    assertThat(
            Cli.run(
                    "explore",
                    kanban,
                    "--const",
                    "cards=1",
                    "--engine",
                    engine,
                    "--max-states",
                    160)
                .exit())
        .isZero();
    assertThat(
            Cli.run(
                    "explore",
                    kanban,
                    "--const",
                    "cards=1",
                    "--engine",
                    engine,
                    "--max-states",
                    159)
                .exit())
        .isEqualTo(3);
  }

  @Test
  void aSplitWithTooManyOutcomesIsNotListed() {
    Model model =
        Models.parse(
            FRAME
                + "place q : K  transition s { in p: x  out p: x  out q: x }  init p: A[90000*a + 90000*b]");
    assertThatThrownBy(() -> count(model, ExplorationOptions.DEFAULT_MAX_STATES))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("more states than the limit");
  }

  @Test
  void noBoundIsAdvisedAgainstALimitOnOneState() {
    Model model = Models.parse("place p  transition t { for a in 1..10^7  guard a < 0 }");
    assertThatThrownBy(() -> count(model, 1_000))
        .isInstanceOf(LimitException.class)
        .hasMessageNotContaining("bound line");
  }

  @Test
  void longFractionsUseUpTheBudgetUnlessItIsRaised() {
    Rational longFraction = Rational.of(2, 3).pow(10_000);
    NetBudget raised = new NetBudget(Integer.MAX_VALUE);
    NetBudget usual = new NetBudget(1);
    IntStream.range(0, 50_000).forEach(i -> raised.charge(longFraction));
    assertThatThrownBy(() -> IntStream.range(0, 50_000).forEach(i -> usual.charge(longFraction)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("very long fractions")
        .hasMessageContaining("the limit on states");
  }

  private static void count(Model model, int maxStates) {
    new FastEngine().count(model, ExplorationOptions.defaults().withMaxStates(maxStates));
  }
}
