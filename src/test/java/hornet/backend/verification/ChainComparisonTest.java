package hornet.backend.verification;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import hornet.engine.StateSpace;
import hornet.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tool's states are called a, b and c here, like the places of the one token. */
class ChainComparisonTest {
  private static final StateSpace SPACE =
      Models.explore(
          Models.parse(
              """
              place a, b, c
              transition go   { in a  out b  rate 2 }
              transition stay { in b  out b  rate 3 }
              transition stop { in b  out c }
              init a
              """));

  @ParameterizedTest
  @CsvSource({
    "RATES, a b 2; b b 3; b c 1",
    "RATES, b c 1/4; a b 2; b b 3; b c 3/4",
    "RATES_WITHOUT_LOOPS, a b 2; b c 1; c c 9",
    "RATES_WITH_IDLE_LOOPS, a b 2; b b 3; b c 1; c c 1",
    "PROBABILITIES, a b 1; b b 3/4; b c 1/4; c c 1"
  })
  void agreesWhateverTheOrderAndTheReading(EdgeWeights weights, String edges) {
    Verdict verdict = compare(weights, "a b c", edges, Tolerance.EXACT);
    assertThat(verdict.status()).isEqualTo(VerdictStatus.AGREES);
    assertThat(verdict.summary()).startsWith("3 states and ").endsWith(" exactly");
  }

  @ParameterizedTest
  @CsvSource({
    "b a c, a b 2; b b 3; b c 1, the initial states differ",
    "a b, a b 2; b b 3; b c 1, the tool lacks a state",
    "a b c c, a b 2; b b 3; b c 1, the tool has a state more than once",
    "a b c d, a b 2; b b 3; b c 1, the tool has a state that cannot be reached",
    "a b c, a b 2; b c 1, the rates out of a state differ",
    "a b c, a b 2; b b 1; b c 3, the rates out of a state differ",
    "a b c, a b 2; b b 3; b d 1, the rates out of a state differ",
    "a b c, a b 2; b b 3; b c 1; c a 1e-300, the rates out of a state differ"
  })
  void equalCountsAreNotEnough(String states, String edges, String summary) {
    Verdict verdict = compare(EdgeWeights.RATES, states, edges, Tolerance.relative(1e-6));
    assertThat(verdict.status()).isEqualTo(VerdictStatus.DIFFERS);
    assertThat(verdict.summary()).isEqualTo(summary);
  }

  @Test
  void aDifferenceShowsTheShortestPathAndBothRows() {
    String edges = "a b 2; b b 3; b c 1.0000000000000000000001";
    assertThat(compare(EdgeWeights.RATES, "a b c", edges, Tolerance.relative(1e-12)).status())
        .isEqualTo(VerdictStatus.AGREES);
    assertThat(compare(EdgeWeights.RATES, "a b c", edges, Tolerance.EXACT).details())
        .containsExactly(
            "shortest path to it:",
            "  a: 1",
            "    -> go",
            "  b: 1",
            "the engine's row:",
            "    3 -> b: 1",
            "  ! 1 -> c: 1",
            "the tool's row:",
            "    3 -> b: 1",
            "  ! 10000000000000000000001/10000000000000000000000 -> c: 1");
  }

  @Test
  void aToolThatCannotTellTwoStatesApartDiffers() {
    ToolChain<Boolean> chain = new ToolChain<>(EdgeWeights.RATES, true);
    chain.addEdge(true, false, Rational.of(2));
    chain.addEdge(false, false, Rational.of(4));
    assertThat(ChainComparison.compare(SPACE, state -> state == 0, chain, Tolerance.EXACT).status())
        .isEqualTo(VerdictStatus.DIFFERS);
  }

  @Test
  void aToleranceIsRelativeAtEverySize() {
    Tolerance tolerance = Tolerance.relative(1e-6);
    assertThat(tolerance.accepts(Rational.parse("1e-400"), Rational.parse("2e-400"))).isFalse();
    assertThat(tolerance.accepts(Rational.parse("1e400"), Rational.parse("1.0000001e400")))
        .isTrue();
    assertThat(tolerance.accepts(Double.POSITIVE_INFINITY, 1e300)).isFalse();
    assertThat(tolerance.accepts(1, Double.NaN)).isFalse();
  }

  private static Verdict compare(
      EdgeWeights weights, String states, String edges, Tolerance tolerance) {
    ToolChain<String> chain = new ToolChain<>(weights, states.substring(0, 1));
    List.of(states.split(" ")).forEach(chain::addState);
    for (String edge : edges.split("; ")) {
      String[] words = edge.split(" ");
      chain.addEdge(words[0], words[1], Rational.parse(words[2]));
    }
    return ChainComparison.compare(SPACE, i -> "abc".substring(i, i + 1), chain, tolerance);
  }
}
