package hornet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.ProvenValue;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.model.Property;
import hornet.simulation.Simulation;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import hornet.testing.RandomQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Windows, thresholds, nested queries and filters, against values worked out by hand. */
class QueryFormsTest {
  /** Heads come after k tosses with the probability 2^-k. */
  private static final String COIN =
      """
      place tossing, heads, tails
      transition head { in tossing  out heads }
      transition tail { in tossing  out tossing  out tails }
      init tossing
      label done = count(heads) == 1
      label early = count(tails) < 2
      reward tosses = count(tossing)
      """;

  /** A fair walk from 1 that ends at 0 or at 4. */
  private static final String WALK =
      """
      place x
      transition up   { in x  out x: 2  guard count(x) < 4 }
      transition down { in x  guard count(x) < 4 }
      init x
      label won = count(x) == 4
      reward steps = if deadlock then 0 else 1
      reward wealth = count(x)
      """;

  private final List<String> warnings = new ArrayList<>();

  private QueryAnswer answer(String text, String query, boolean isExact) {
    Model model = Models.parse(text + "\nproperty q = " + query);
    return PropertyAnalysis.using(new FastEngine())
        .withExploration(
            ExplorationOptions.defaults()
                .withMaxStates(500)
                .withWarnings(warning -> warnings.add(warning.message())))
        .withTime(model.time())
        .withExact(isExact)
        .answer(model)
        .orThrow()
        .answers()
        .get("q");
  }

  private void assertAnswers(String text, String query, String value, double cut) {
    QueryAnswer rounded = answer(text, query, false);
    assertThat(rounded.cut().doubleValue()).isCloseTo(cut, Assertions.within(1e-12));
    if (Character.isLetter(value.charAt(0))) {
      assertThat(rounded.rounded(1)).isEqualTo(value);
    } else {
      assertThat(answer(text, query, true).value().exact()).contains(Rational.parse(value));
      assertThat(rounded.value().compare(ProvenValue.of(Rational.parse(value))).orElse(0)).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          P=? [X done];                          1/2
          P=? [F=3 done];                        7/8
          P=? [F<3 done];                        3/4
          P=? [!done U[2,3] done];               3/8
          P=? [G[2,4] !done];                    1/16
          P=? [early W<=5 done];                 3/4
          P=? [done R<=1 early];                 1
          P=? [done R[2,3] early];               3/4
          P=? [F<=2 P>=1 [X done]];              3/4
          P=? [F<=2 P>=1 [G<=2 deadlock]];       3/4
          P>=0.5 [X done];                       true
          P>0.5 [X done];                        false
          P>=1 [F<=200 done];                    false
          R{tosses}<2 [C<=60];                   true
          P=? [F<=2 done] - P=? [X done];        1/4
          """)
  void looksOnlyAsFarAsItMustIntoAnInfiniteChain(String query, String value) {
    assertAnswers(COIN, query, value, 0);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          P=? [!deadlock U>=4 won];                         1/8
          P=? [!deadlock U>4 deadlock];                     1/4
          S=? [P>=0.5 [F won]];                             1/4
          P=? [F P>=0.5 [F won]];                           1/2
          P=? [F P>0.5 [F won]];                            1/3
          R{steps}=? [F R{steps}>=4 [C] | deadlock];        1
          R{steps}=? [C];                                   3
          R{wealth}=? [C];                                  Infinity
          R{steps}>1e9 [F won];                             true
          filter(max, R{steps}=? [F deadlock]);             4
          filter(min, P=? [F won], !deadlock);              1/4
          filter(avg, P=? [F won]);                         1/2
          filter(sum, count(x));                            10
          filter(count, P>0 [F<=2 won]);                    3
          filter(state, P=? [F won], count(x) = 3);         3/4
          filter(forall, P>=1 [F deadlock]);                true
          filter(exists, P>=1 [F won], !won);               false
          filter(max, P=? [F won], !won) < 0.8;             true
          "init" => P<1 [F won];                            true
          P=? [F won] - 1/4;                                0
          """)
  void decidesNestedQueriesAndFilters(String query, String value) {
    assertAnswers(WALK, query, value, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          P=? [X done];                          1/2;        0
          P=? [F>=3 done];                       3/4;        0.25
          P=? [G[1,2] !done];                    0;          0.25
          P=? [early W[2,2] done];               3/4;        0.25
          P>0.7 [F done];                        true;       0.25
          P>0.8 [F done];                        undecided;  0.25
          P<0.2 [G !done];                       undecided;  0.25
          P>0.8 [F done] | P>0.7 [F done];       true;       0.25
          P=? [F=4 truncated];                   1/4;        0
          P>0.2 [F truncated];                   true;       0
          R{tosses}>0 [C<=5];                    undecided;  0.25
          R{tosses}>1 [C<=2];                    true;       0
          P=? [X P>0.6 [F done]];                1/2;        0.5
          filter(forall, P>0.1 [F done]);        undecided;  0.5
          filter(forall, P>0.1 [F done], "init"); true;      0.25
          filter(exists, done);                  true;       0
          filter(min, P=? [F done]);             1/2;        0.5
          """)
  void guessesNothingThatTheCutLeavesOpen(String query, String value, double cut) {
    assertAnswers(COIN + "bound count(tails) <= 1", query, value, cut);
    boolean isOpen = cut > 0 && !value.equals("true");
    assertThat(warnings.stream().anyMatch(warning -> warning.contains("write a guard")))
        .isEqualTo(isOpen);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          P=? [F[1,2] !done];                    0.3678794412
          P=? [!done U[1,2] done];               0.2325441579
          P=? [G[1,2] !done];                    0.1353352832
          P=? [X done];                          0.5
          P>0 [F<=1e-9 done];                    true
          P<0.6 [F<=1 done];                     false
          """)
  void readsWindowsAsTimes(String query, String value) {
    assertThat(answer(COIN + "time continuous", query, false).rounded(10)).isEqualTo(value);
  }

  @Test
  void leavesUndecidedWhatNoErrorSeparates() {
    String decay =
        "time continuous place a init a transition t { in a } label gone = count(a) == 0";
    String near = "P>=0.6321205588285576784044762298385391325541888689682 [F<=1 gone]";
    assertThat(answer(decay, near, false).isUndecided()).isTrue();
    assertThat(warnings).singleElement().asString().contains("too near to its threshold");
    assertThatThrownBy(() -> answer(decay, "P=? [G !" + near + " | gone]", false))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("between 0 and 1");
  }

  @Test
  void comparesTheMeanOverAStartThatIsADistribution() {
    String choice =
        """
        place start, a, b  init start
        transition left  { in start  out a  priority 1 }
        transition right { in start  out b  priority 1  rate 3 }
        """;
    assertAnswers(choice, "P>=0.25 [F count(a) = 1]", "true", 0);
    assertAnswers(choice, "filter(min, P=? [F count(a) = 1], \"init\")", "0", 0);
  }

  /** Runs decide a path formula by looking at it, which shares nothing with the solvers. */
  @ParameterizedTest
  @EnumSource(TimeDomain.class)
  void agreesWithSimulationOnEveryPathFormula(TimeDomain time) {
    String text =
        WALK
            + """
            bound count(x) <= 3
            label low = count(x) <= 1  label high = count(x) >= 2
            property a = P=? [not deadlock U[2,3] high]  property b = P=? [G[1,2] low]
            property c = P=? [high R[1,3] low]           property d = P=? [low W[1,2] deadlock]
            property e = P=? [X high]                    property f = P=? [F=4 truncated]
            property g = P=? [not deadlock W<4 high]     property h = P=? [G[3,4] true]
            """;
    Model model = Models.parse(text);
    Map<String, QueryAnswer> answers =
        PropertyAnalysis.using(new FastEngine()).withTime(time).answer(model).answers();
    Simulation simulation = new Simulation(new FastEngine(), time, 1, 1, ProgressListener.SILENT);
    assertThat(simulation.estimate(model, 0, 10_000))
        .hasSize(8)
        .allSatisfy(
            tally -> {
              QueryAnswer answer = answers.get(tally.quantity().name());
              assertThat(tally.mean())
                  .isCloseTo(answer.value().doubleValue(), Assertions.within(0.02));
              assertThat(tally.cut())
                  .isCloseTo(answer.cut().doubleValue(), Assertions.within(0.02));
            });
  }

  /** Lumping, fractions and exploring only part of the chain change no answer. */
  @ParameterizedTest
  @CsvSource({"1, DISCRETE", "2, CONTINUOUS", "3, DISCRETE"})
  void answersRandomQueriesAlikeInEveryWay(int seed, TimeDomain time) {
    Model model = RandomQueries.askedOf(RandomModels.text(seed), seed, RandomQueries.FORMS, time);
    PropertyAnalysis plain = PropertyAnalysis.using(new FastEngine()).withTime(time);
    Map<String, QueryAnswer> whole = plain.answer(Models.explore(model)).answers();
    assertThat(whole.size()).isGreaterThan(RandomQueries.FORMS * 3 / 4);
    Map<String, QueryAnswer> lumped = plain.withReduction(true).answer(model).answers();
    for (Property property : model.properties()) {
      QueryAnswer expected = whole.get(property.name());
      if (expected != null) {
        Model alone = model.withProperties(List.of(property));
        QueryAnswer exact = plain.withExact(true).answer(alone).answers().get(property.name());
        for (QueryAnswer other : List.of(lumped.get(property.name()), exact)) {
          assertThat(other.verdict()).as(property.name()).isEqualTo(expected.verdict());
          assertThat(other.value().doubleValue())
              .as(property.name())
              .isCloseTo(expected.value().doubleValue(), Assertions.withinPercentage(1e-6));
          assertThat(other.cut().doubleValue())
              .as(property.name())
              .isCloseTo(expected.cut().doubleValue(), Assertions.within(1e-8));
        }
      }
    }
  }
}
