package hornet.flat.coloured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.verification.ChainComparison;
import hornet.backend.verification.Tolerance;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BackendException;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColouredNetTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "adaptive-orders",
        "awkward-names",
        "battle-of-sexes-capped",
        "bucket-chain",
        "fleet",
        "growing-queue",
        "parallel-merge",
        "product-rule",
        "production-line",
        "split-and-merge",
        "twin-tokens-racing"
      })
  void hasTheChainOfAnExample(String name) {
    assertSameChain(Models.example(name));
  }

  @Test
  void hasTheChainOfEachRandomModelThatItDoesNotRefuse() {
    int taken = 0;
    for (int seed = 4; seed < 28; seed++) {
      try {
        assertSameChain(RandomModels.model(seed));
        taken++;
      } catch (BackendException refusal) {
        assertThat(refusal).hasMessageContaining("the plain form is exact");
      }
    }
    assertThat(taken).isGreaterThan(12);
  }

  @Test
  void hasTheChainOfEachModelInTheWiderLanguageThatItDoesNotRefuse() {
    int taken = 0;
    for (int seed = 0; seed < 12; seed++) {
      try {
        assertSameChain(RandomModels.extended(seed));
        taken++;
      } catch (BackendException refusal) {
        assertThat(refusal).hasMessageContaining("the plain form is exact");
      }
    }
    assertThat(taken).isGreaterThan(2);
  }

  @Test
  void addsUpBindingsThatDoTheSame() {
    assertSameChain(
        Models.parse(
            """
            kind K  net N : K { t: p -> q }  place a, b : K
            transition go { for n in 1..3  in a: x  out b: x }
            init a: N[p]
            """));
  }

  @Test
  void countsAPoolOfBlackTokensBesideANetToken() {
    assertSameChain(
        Models.parse(
            """
            rates per token
            kind K  net N : K { t: p -> q }  place a : K  place pool
            transition use { in a: x  out a: x  in pool }
            init a: N[p]  init pool: 100
            """));
  }

  @Test
  void keepsTheSystemNetsPlacesAndMovesAnyColourByOneTransition() {
    ColouredNet fleet = coloured(Models.example("fleet", "robots=50"));
    assertThat(fleet.palette().places())
        .extracting(ColourTable.Place::name)
        .containsExactly("dock", "store", "line", "gate");
    assertThat(fleet.transitions())
        .filteredOn(transition -> transition.origin().transition().equals("to_line"))
        .singleElement()
        .matches(move -> move.isPerToken() && move.variables().size() == 1)
        .matches(move -> move.bindings().isEmpty());
  }

  @Test
  void keepsTheMarksOfALargeLoneNetTokenApart() {
    ColouredNet kanban = coloured(Models.example("kanban", "cards=20"));
    assertThat(kanban.palette().places())
        .extracting(ColourTable.Place::holdsMarks)
        .containsExactly(false, true);
    assertThat(kanban.transitions()).hasSize(16);
  }

  @Test
  void refusesARateThatIsSharedAmongManyPicks() {
    assertThatThrownBy(() -> coloured(Models.example("twin-tokens")))
        .isInstanceOf(BackendException.class)
        .hasMessageContainingAll("the transition pair_up", "the plain form");
  }

  private static ColouredNet coloured(Model model) {
    return ColouredNet.of(model, new FastEngine(), ExplorationOptions.defaults());
  }

  private static void assertSameChain(Model model) {
    Verdict verdict =
        ChainComparison.compare(
            Models.explore(model), TokenGame.chain(coloured(model)), Tolerance.EXACT);
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.AGREES);
  }
}
