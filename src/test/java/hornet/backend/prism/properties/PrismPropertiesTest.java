package hornet.backend.prism.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.prism.properties.PrismProperties.Label;
import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.chain.InitialDistribution;
import hornet.chain.TimeDomain;
import hornet.testing.Models;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismPropertiesTest {
  private static final String MODEL =
      """
      place p
      transition grow { out p }
      bound count(p) <= 2
      label a = count(p) < 2
      label b = count(p) == 1
      reward r = count(p)
      """;

  /** Single quotes stand for PRISM's double ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          DISCRETE; P=? [F b]; P=? [ F 'b' ]; P=? [ !'b' U 'truncated' ]
          DISCRETE; P=? [a U<=3 b]; P=? [ 'a' U<=3 'b' ]; P=? [ ('a' & !'b') U<=3 'truncated' ]
          DISCRETE; P=? [G true]; P=? [ G 'q_holds' ]; P=? [ 'q_holds' U 'truncated' ]
          DISCRETE; S=? [a]; S=? [ 'a' ]; P=? [ F 'truncated' ]
          DISCRETE; P=? [F truncated]; P=? [ F 'truncated' ]; none
          DISCRETE; R{r}=? [I=4]; R{'r'}=? [ I=4 ]; P=? [ F<=4 'truncated' ]
          DISCRETE; R{r}=? [C<=4]; R{'r'}=? [ C<=4 ]; P=? [ F<=3 'truncated' ]
          DISCRETE; R{r}=? [C<=0]; R{'r'}=? [ C<=0 ]; P=? [ F<=0 'truncated' ]
          CONTINUOUS; R{r}=? [C<=(1/2)]; R{'r'}=? [ C<=0.5 ]; P=? [ F<=0.5 'truncated' ]
          DISCRETE; R{r}=? [F b]; R{'r'}=? [ F 'b' ]; P=? [ !'b' U 'truncated' ]
          CONTINUOUS; P=? [F<=(1/3) b]; P=? [ F<=(1/3) 'b' ]; P=? [ !'b' U<=(1/3) 'truncated' ]
          DISCRETE; P=? [X b]; P=? [ X 'b' ]; P=? [ X 'truncated' ]
          DISCRETE; P=? [a W<4 b]; P=? [ 'a' W<4 'b' ]; P=? [ ('a' & !'b') U<4 'truncated' ]
          DISCRETE; P=? [a R b]; P=? [ 'a' R 'b' ]; P=? [ ('b' & !'a') U 'truncated' ]
          DISCRETE; P=? [F[2,3] b]; P=? [ F[2,3] 'b' ]; P=? [ F[2,3] ('b' | 'truncated') ] - P=? [ F[2,3] 'b' ]
          DISCRETE; R{r}=? [C]; R{'r'}=? [ C ]; P=? [ F 'truncated' ]
          DISCRETE; P>=1 [F b]; P>=1 [ F 'b' ]; P=? [ !'b' U 'truncated' ]
          DISCRETE; P<0.5 [F b]; P<0.5 [ F ('b' | 'truncated') ]; P=? [ !'b' U 'truncated' ]
          DISCRETE; R{r}<=2 [I=1]; R{'r'}<=2 [ I=1 ] & !P>0 [ F<=1 'truncated' ]; P=? [ F<=1 'truncated' ]
          DISCRETE; filter(min, S=? [a], b); filter(min, S=? [ 'a' ], 'b'); filter(max, P=? [ F 'truncated' ], 'b')
          DISCRETE; filter(count, a); filter(count, !'truncated' & 'a'); none
          DISCRETE; R{r}=? [S]; R{'r'}=? [ S ]; P=? [ F 'truncated' ]
          """)
  void eachQueryComesWithItsCut(TimeDomain time, String query, String value, String cut) {
    PropertyQuestion question = properties("property q = " + query, time).questions().get(0);
    assertThat(question.value().text()).isEqualTo(value.replace('\'', '"'));
    assertThat(question.cut().map(Formula::text).orElse("none")).isEqualTo(cut.replace('\'', '"'));
  }

  @Test
  void aFormulaThatTheBoundsMayLeaveUndecidedSaysAlsoWhetherItPossiblyHolds() {
    assertThat(
            properties("property q = P>=1 [F !P>0 [X b]]", TimeDomain.DISCRETE)
                .questions()
                .get(0)
                .formulas())
        .extracting(formula -> formula.identifier() + ": " + formula.text().replace('"', '\''))
        .startsWith(
            "q: P>=1 [ F !P>0 [ X ('b' | 'truncated') ] ]",
            "q_possibly: P>=1 [ F !P>0 [ X 'b' ] ]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          1/2; S=? [a]; filter(avg, S=? [ 'a' ], 'init')
          1/2; S>0.5 [a]; filter(avg, S=? [ 'a' ], 'init')>0.5
          2/3; S=? [a]; filter(sum, (('start_1' ? 1/3 : 0) + ('start_2' ? 2/3 : 0))*S=? [ 'a' ], 'init')
          """)
  void aStartInADistributionGivesTheWeightedMean(String first, String query, String value) {
    Rational weight = Rational.parse(first);
    InitialDistribution start =
        InitialDistribution.of(Map.of(0, weight, 1, Rational.ONE.subtract(weight)));
    PrismProperties properties =
        PrismProperties.of(
            Models.parse(MODEL + "property q = " + query), TimeDomain.DISCRETE, start);
    assertThat(properties.questions().get(0).value().text()).isEqualTo(value.replace('\'', '"'));
  }

  @Test
  void noNameIsAKeywordOrTakenTwice() {
    PrismProperties properties =
        properties(
            """
            label "init" = true
            property F = P=? [F "init"]
            property x = P=? [F count(p) == 2]
            property x_cut = P=? [F a]
            property x_goal = P=? [F a]
            """,
            TimeDomain.DISCRETE);
    assertThat(properties.labels().stream().map(Label::identifier))
        .containsExactlyInAnyOrder("a", "b", "init_2", "truncated", "x_goal_2");
    assertThat(properties.questions().stream().flatMap(q -> q.formulas().stream()))
        .extracting(Formula::identifier)
        .containsExactly(
            "F_2", "F_2_cut", "x", "x_cut_2", "x_cut", "x_cut_cut", "x_goal", "x_goal_cut");
  }

  @Test
  void halfAStepIsRefused() {
    assertThatThrownBy(() -> properties("property q = P=? [F<=0.5 b]", TimeDomain.DISCRETE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("is not whole");
  }

  private static PrismProperties properties(String more, TimeDomain time) {
    return PrismProperties.of(Models.parse(MODEL + more), time, InitialDistribution.at(0));
  }
}
