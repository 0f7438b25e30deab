package hornet.engine.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.engine.ExplorationOptions;
import hornet.engine.RandomWalker;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Model;
import hornet.testing.Models;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An arc's weight costs nothing by itself. None of these would end if it did. */
class HeavyArcsTest {
  private static final String FRAME =
      """
      const w = 1e9
      kind K
      net N : K { t: a -> b  on c   u: d -> b  on c }
      place p, q : K
      place black
      reward left = sum(x in p: marks(x, a))
      """;

  private static final ExplorationOptions WHOLE = ExplorationOptions.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "init black: 2*w  transition t { in black: w }",
        "init p: 2*w*N  transition t { in p: w*x }",
        "init p: N[2*w*a]  transition t { in p: x  out p: x  sync w*x.c }",
        "init p: N[2*w*a]  transition t { take x in p  out p: x  sync w*x.c }",
        "init p: 2*N[a]  transition t { in p: x  out q: w*x }",
      })
  void twoFiringsMakeThreeStates(String text) {
    Model model = Models.parse(FRAME + text);
    MarkovChain chain = new FastEngine().explore(model, WHOLE).chain();
    RandomWalker walker = new FastEngine().walker(model);
    SplittableRandom random = new SplittableRandom(0);
    walker.restart(random);
    walker.step(random);
    walker.step(random);

    assertThat(chain.size()).isEqualTo(3);
    assertThat(List.of(chain.rate(0), chain.rate(1))).containsOnly(Rational.ONE);
    assertThat(walker.isAbsorbed()).isTrue();
  }

  @Test
  void theReferenceEngineNeedsNoCountOfASinglePick() {
    Model model = Models.parse(FRAME + "init black: 2*w  transition t { in black: w }");

    assertThat(new ReferenceEngine().count(model, WHOLE).states()).isEqualTo(3);
  }

  @Test
  void oneOddTokenIsPickedWithItsChance() {
    Model model =
        Models.parse(
            FRAME + "init p: (2*w - 1)*N + N[a]  transition t { in p: (w/2)*x  out q: x }");
    MarkovChain chain = new FastEngine().explore(model, WHOLE.withDepth(1)).chain();

    assertThat(List.of(chain.rate(0), chain.rate(1)))
        .containsExactlyInAnyOrder(Rational.of(1, 4), Rational.of(3, 4));
  }

  @Test
  void aWalkDrawsAHeavyPickHypergeometrically() {
    Model model =
        Models.parse(FRAME + "init p: 3e6*N + 1e6*N[a]  transition t { in p: 2e6*x  out q: x }");
    RandomWalker walker = new FastEngine().walker(model);
    DoubleSupplier left = walker.watchState(model.rewards().get(0));
    SplittableRandom random = new SplittableRandom(0);
    double[] scores = new double[1_000];
    for (int run = 0; run < scores.length; run++) {
      walker.restart(random);
      walker.step(random);
      scores[run] = (left.getAsDouble() - 5e5) / Math.sqrt(2e6 * 3 / 16 / 2);
    }

    assertThat(Arrays.stream(scores).sum() / scores.length).isCloseTo(0, within(0.15));
    assertThat(Arrays.stream(scores).map(s -> s * s).sum() / scores.length)
        .isCloseTo(1, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "init black: 2*w  transition t { in black: w  rates per token }",
        "init p: 2e4*N + 2e4*N[a]  transition t { in p: 2e4*x  out q: x }",
        "init p: N[w*a]  transition t { in p: x  out q: 2*x }",
        "init p: set_rate(N, t, 2)[w*a]  transition t { in p: x  out p: x  sync w*x.c }",
      })
  void aRateTooLongToWriteIsRefused(String text) {
    assertThatThrownBy(() -> new FastEngine().explore(Models.parse(FRAME + text), WHOLE))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("needs numbers beyond the limit");
  }
}
