package hornet.load.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.engine.Firing;
import hornet.engine.rule.FiringRule;
import hornet.load.family.Unroller;
import hornet.model.Definition;
import hornet.model.LanguageFeature;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.SystemPlace;
import hornet.model.TermPrinter;
import hornet.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
  private static final String LINE =
      """
      kind K  place p : K  place coin
      net Line(n) : K { places idle  for i in 1..n { work[i]: idle -> w[i]  rate i  on go[i] } }
      """;

  /** Each firing out of the initial state, as its rate and its successor. */
  private static List<String> firings(String text) {
    Model model = Models.parse(text);
    NetLegend legend = new NetLegend(model);
    List<Firing> firings = new FiringRule(model).firings(model.initialState());
    return firings.stream().map(f -> f.rate() + " " + legend.state(f.successor())).toList();
  }

  @Test
  void anIndexedNameIsThePlainNameThatItSpells() {
    Model model =
        Models.parse(
            """
            const n = 2
            for i in 1..n { for j in i..n { place cell[i, j] } }
            for i in 1..0 { place none[i] }
            place w[1 + 1], w[-1]
            init "w[2]"  init w[n]  init "cell[1,2]"
            """);
    assertThat(model.places())
        .extracting(SystemPlace::name)
        .containsExactly("cell[1,1]", "cell[1,2]", "cell[2,2]", "w[2]", "w[-1]");
    assertThat(new NetLegend(model).state(model.initialState())).isEqualTo("cell[1,2]: 1; w[2]: 2");
  }

  @Test
  void onlyTheConstantsThatShapeTheModelAreUsedUp() {
    Model model =
        Models.parse(
            """
            const m = 1  const n = m + 1  const speed = 3  const tokens = 2  const urgency = 1
            for i in 1..n { place p[i]  init p[i]: tokens  transition t[i] { in p[i]  rate speed * i } }
            transition u { priority urgency  guard false }
            """);
    assertThat(model.unrolledConstants()).containsOnlyKeys("m", "n", "urgency");
    assertThat(TermPrinter.term(model.rateOf(model.transitions().get(1)))).isEqualTo("speed * 2");
  }

  @Test
  void aDefinitionIsUnrolledForEachValueOfAnIndex() {
    Model model =
        Models.parse(
            """
            place p[1], p[2]
            def more(i, k) = count(p[i]) > k
            label l = more(1, 0) and more(2, 5) and more(1, 7)
            """);
    assertThat(model.definitions())
        .extracting(Definition::name)
        .containsExactly("more[1]", "more[2]", "l");
    assertThat(TermPrinter.term(model.labels().get(0).body()))
        .isEqualTo("more(1, 0) and more(2, 5) and more(1, 7)");
  }

  @Test
  void anInVariableOfABlockIsOneVariable() {
    String nets = "kind K  net A : K { places a }  net B : K { places b }  place p[1], p[2] : K\n";
    assertThat(
            firings(
                nets
                    + "init p[1]: A + B  init p[2]: B  transition t { for i in 1..2 { in p[i]: x } }"))
        .containsExactly("1 p[1]: A[]");
  }

  @Test
  void anOperandThatIsAlwaysSkippedMayNameAMissingMember() {
    assertThat(
            firings(
                """
                def left(i) = if i == 1 then 0 else count(p[i - 1])
                def at(i) = count(p[i])
                for i in 1..2 {
                  place p[i]  init p[i]
                  transition t[i] {
                    in p[i]  guard count(p[i]) > 0 and i < 2 and count(p[i + 1]) == 1 or i == 2 or at(i + 1) > 9
                    rate 1 + left(i)
                  }
                }
                """))
        .containsExactly("1 p[2]: 1", "2 p[1]: 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          for k in 1..2  sync x.go[k]  out p: x                     # 1 p: Line(3)[idle + w[1]]/2 p: Line(3)[idle + w[2]]
          for k in {2}  for j in 1..k { sync x.go[j] }  out p: x    # 2 p: Line(3)[w[1] + w[2]]
          sync x.go[size(x)]  out p: x                              # 3 p: Line(3)[idle + w[3]]
          for k in 1..2  out p: Line(k)[w[k]]                       # 1 p: Line(1)[w[1]]/1 p: Line(2)[w[2]]
          out p: x[sum(i in 1..marks(x): i * w[i])]                 # 1 p: Line(3)[w[1] + 2*w[2]]
          out p: x[]  rate sum(i in 0..marks(x) - 1: rate(x, work[i + 2])) # 5 p: Line(3)[]
          for k in 1..40  guard k == 33  out p: x[]  rate size(Line(k)) # 33 p: Line(3)[]
          """)
  void theIndicesOfAnObjectNetMayVary(String clauses, String expected) {
    String text = LINE + "init p: Line(3)[2*idle]  transition t { take x in p  " + clauses + " }";
    assertThat(firings(text)).containsExactlyInAnyOrder(expected.split("/"));
  }

  @Test
  void anIndexThatReadsTheStateIsGuarded() {
    String text = LINE + "transition t { rate sum(i in 1..count(coin): i) }  init coin: ";
    assertThat(Models.parse(text + 1).features()).contains(LanguageFeature.COMPUTED_INDICES);
    assertThat(firings(text + 64)).containsExactly("2080 coin: 64");
    assertThatThrownBy(() -> firings(text + 65))
        .hasMessageContaining("limited to 0..64, and this is 65");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          for i in 1..10^9 { place q[i] }
          for i in 1..1500 { for j in 1..1500 { } }
          const c = sum(i in 1..10^30: i)
          net N : K = Line(10^9)
          transition t { for i in 1..10^9 { in coin } }
          init p: sum(i in 1..10^9: Line(1))
          """)
  void aFamilyTooLargeToUnrollIsRefused(String text) {
    assertThatThrownBy(() -> Models.parse(LINE + text))
        .isInstanceOfSatisfying(
            BadInputException.class,
            e ->
                assertThat(e.diagnostics())
                    .singleElement()
                    .asString()
                    .contains("limit of " + Unroller.MAX_UNROLLED));
  }

  @Test
  void aLongSumStaysShallow() {
    assertThat(firings("place p  transition t { rate sum(i in 1..20000: 1) }"))
        .containsExactly("20000 empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          0 # take x in p  out p: x[x - marks(x, idle) * idle]
          2 # guard count(coin) > 0
          4 # guard count(i in 1..2 + 3: i * i > 1) == 2
          4 # take x in p  guard marks(x, w[1 + 1]) > 0  out p: loop(remove(x, work[2 - 1]))[x]
          1 # for i in 1..3 { out p: Line(i)  in coin: i - 1 }
          2 # for i in 1..0 { out p: Line(i + 1)  in coin: i - 1 }
          1 # out p: sum(i in 1..3: (i + 1) * Line(i))
          4 # guard sum(y in p: size(y) + 1) > 0
          """)
  void complexityCountsWhatIsWritten(int complexity, String clauses) {
    assertThat(
            Models.parse(LINE + "transition t { " + clauses + " }")
                .transitions()
                .get(0)
                .complexity())
        .isEqualTo(complexity);
  }
}
