package hornet.backend.prism.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.prism.properties.PropertyQuestion.Formula;
import hornet.backend.prism.properties.PrismProperties.Label;
import hornet.backend.prism.properties.PropertyQuestion;
import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.testing.Models;
import java.util.List;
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
          DISCRETE; R{r}=? [S]; R{'r'}=? [ S ]; P=? [ F 'truncated' ]
          """)
  void eachQueryComesWithItsCut(TimeDomain time, String query, String value, String cut) {
    PropertyQuestion question = properties("property q = " + query, time).questions().get(0);
    assertThat(question.value().text()).isEqualTo(value.replace('\'', '"'));
    assertThat(question.cut().map(Formula::text).orElse("none")).isEqualTo(cut.replace('\'', '"'));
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
