package hornet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.testing.Models;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertyAnalysisTest {
  private static final Percentage PRECISION = withinPercentage(1e-7);
  private static final PropertyAnalysis ANALYSIS =
      PropertyAnalysis.using(new FastEngine())
          .withExploration(ExplorationOptions.defaults().withMaxStates(3000));
  private static final PropertyAnalysis IN_TIME = ANALYSIS.withTime(TimeDomain.CONTINUOUS);

  /** A coin is tossed until it shows heads, and tails pile up. */
  private static final String COIN =
      """
      place tossing, heads, tails
      transition head { in tossing  out heads }
      transition tail { in tossing  out tossing  out tails  reward paid = 10 }
      init tossing
      label done = count(heads) == 1
      reward paid = 1
      reward stuck = if deadlock then 1 else 0
      """;

  private static final String ARRIVALS =
      """
      place queue, never
      transition arrive { out queue  rate 3 }
      reward length = count(queue)
      """;

  private static Model asking(String text, String query) {
    return Models.parse(text + "\nproperty p = " + query);
  }

  private static QueryAnswer answer(PropertyAnalysis analysis, String text, String query) {
    return analysis.answer(asking(text, query)).orThrow().answers().get("p");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          P=? [F done];                          3/4;      0.25
          P=? [F<=1 done];                       1/2;      0
          P=? [F<=2 done];                       3/4;      0.25
          P=? [F count(tails) == 1];             1/2;      0
          P=? [count(tails) == 0 U done];        1/2;      0
          P=? [F false];                         0;        0.25
          P=? [G true];                          3/4;      0.25
          P=? [G not done];                      0;        0.25
          P=? [G count(tails) == 0];             1/2;      0
          P=? [G<=1 not done];                   1/2;      0
          P=? [F truncated];                     1/4;      0
          P=? [F deadlock];                      3/4;      0.25
          S=? [done];                            3/4;      0.25
          S=? [truncated];                       1/4;      0
          R{paid}=? [I=2];                       3/4;      0.25
          R{paid}=? [C<=0];                      0;        0
          R{paid}=? [C<=2];                      19/2;     0
          R{paid}=? [C<=3];                      41/4;     0.25
          R{paid}=? [F count(tails) == 1 | done]; 6;       0
          R{paid}=? [F done];                    Infinity; 0.25
          R{paid}=? [S];                         3/4;      0.25
          """)
  void cutsWhereTheBoundIsMetUndecided(String query, String value, double cut) {
    QueryAnswer answer = answer(ANALYSIS.withExact(true), COIN + "bound count(tails) <= 1", query);
    assertThat(answer.value().exact().map(Rational::toString).orElse(answer.value().toString()))
        .isEqualTo(value);
    assertThat(answer.cut().doubleValue()).isEqualTo(cut);
  }

  @Test
  void cutsACumulativeRewardAtItsVeryEndInContinuousTime() {
    QueryAnswer answer = answer(IN_TIME, COIN + "bound count(tails) <= 0", "R{paid}=? [C<=1]");
    double gone = -Math.expm1(-2);
    assertThat(answer.cut().doubleValue()).isCloseTo(gone / 2, PRECISION);
    // It tosses for gone / 2, at 11 a unit, and rests on heads for half the remainder.
    assertThat(answer.value().doubleValue())
        .isCloseTo(11 * gone / 2 + (1 - gone / 2) / 2, PRECISION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          P=? [F<=3 done];         7/8; 7
          P=? [F<=3 deadlock];     7/8; 9
          P=? [G<=0 not deadlock]; 1;   3
          R{stuck}=? [I=2];        3/4; 7
          R{stuck}=? [C<=3];       5/4; 7
          """)
  void exploresAnInfiniteModelOnlyAsDeepAsNeeded(String query, String value, int states) {
    PropertyResults results = ANALYSIS.withExact(true).answer(asking(COIN, query));
    assertThat(results.answers().get("p").value().exact()).contains(Rational.parse(value));
    assertThat(results.states()).hasValue(states);
  }

  @Test
  void deepensUntilTheFrontierNoLongerMatters() {
    QueryAnswer answer = answer(IN_TIME, COIN, "P=? [F<=20 done]");
    assertThat(answer.value().doubleValue()).isCloseTo(-Math.expm1(-20), PRECISION);
    assertThat(answer.cut().isZero()).isTrue();
    assertThat(answer(IN_TIME, ARRIVALS, "P=? [F<=1 count(queue) == 60]").value().doubleValue())
        .isCloseTo(2.6674737374830624e-55, PRECISION); // the Poisson tail from 60 on, at mean 3
  }

  @Test
  void turnsToTheWholeChainWhenNoDepthWillDo() {
    String countdown = "place left, never  transition tick { in left }  init left: 400";
    assertThat(answer(IN_TIME, countdown, "P=? [F<=1 count(never) > 0]").value().isZero()).isTrue();
    assertThat(answer(IN_TIME, countdown, "P=? [F<=1 deadlock]").value().toString())
        .endsWith("e-870");
  }

  @Test
  void refusesToGuessAtWhatLiesPastTheFrontier() {
    assertThatThrownBy(() -> answer(IN_TIME, ARRIVALS, "R{length}=? [I=1]"))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("bound");
    assertThatThrownBy(() -> answer(IN_TIME, ARRIVALS, "P=? [F<=1 count(never) > 0]"))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("the value lies between 0 and");
  }

  @Test
  void answersWhatItCanWhenTheWholeChainIsTooLarge() {
    PropertyResults results =
        ANALYSIS.answer(asking(COIN + "property soon = P=? [F<=1 done]", "S=? [done]"));
    assertThat(results.answers()).containsOnlyKeys("soon");
    assertThat(results.refusals()).containsOnlyKeys("p");
    assertThatThrownBy(results::orThrow).hasMessageStartingWith("no answer to 'p'");
  }

  @Test
  void countsOnlyWholeSteps() {
    assertThatThrownBy(() -> answer(ANALYSIS, COIN, "P=? [F<=2.5 done]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2.5 is not whole");
  }

  /** The figures are PRISM's, on its own model of the Kanban line. */
  @ParameterizedTest
  @CsvSource({"1, 0.90741536537", "2, 1.81005568760"})
  void matchesKanban(int cards, double cell1) {
    PropertyResults results =
        PropertyAnalysis.using(new FastEngine())
            .withTime(TimeDomain.CONTINUOUS)
            .answer(Models.example("kanban", "cards=" + cards));
    assertThat(results.answers().get("cell1").value().doubleValue()).isCloseTo(cell1, PRECISION);
  }
}
