package hornet.engine;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.testing.Models;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The rates out of initial states, worked out from the definitions. */
class FiringRuleTest {
  @Test
  void thePapersProductRule() {
    Map<String, Rational> row = row(Models.example("product-rule"));
    Rational total = row.values().stream().reduce(Rational.ZERO, Rational::add);
    Rational aWithR = row.get("did_a: N[did_r]");

    assertThat(aWithR.divide(total)).hasToString("1/6");
    assertThat(aWithR.add(row.get("did_a: N[did_s]")).divide(total)).hasToString("2/5");
    assertThat(aWithR.add(row.get("did_b: N[did_r]")).divide(total)).hasToString("5/12");
  }

  @Test
  void thePapersParallelMergeKeepsTheMarks() {
    Model model = Models.example("parallel-merge");
    Model merged =
        Models.parse(
            """
            kind Workflow  place p, q, r : Workflow
            net N1 : Workflow { a: i1 -> u  b: u -> v  c: v -> f1 }
            net N2 : Workflow { d: i2 -> s  e: s -> f2 }
            init r: (N1 || N2)[s + v]
            """);
    assertThat(new FiringRule(model).firings(model.initialState()))
        .filteredOn(firing -> firing.event() instanceof Event.OfSystem)
        .extracting(Firing::successor)
        .containsExactly(merged.initialState());
  }

  @Test
  void enabledPicksShareAnEventsRateOrEachHaveIt() {
    String text =
        """
        kind K  net W : K { t: a -> b  rate 6  places c }  place p : K
        init p: 2*W[a] + W[a + c] + W[c]
        """;
    String twin = "p: W[a] + W[a + c] + W[b] + W[c]";
    String single = "p: 2*W[a] + W[b + c] + W[c]";
    assertThat(row(text)).isEqualTo(Map.of(twin, "4", single, "2"));
    assertThat(row(text + "rates per token")).isEqualTo(Map.of(twin, "12", single, "6"));
  }

  @Test
  void blackTokensAreIndividuals() {
    String text = "place p  init p: 5  transition t { in p: 2  rate 3 }";
    assertThat(row(text)).isEqualTo(Map.of("p: 3", "3"));
    assertThat(row(text + "rates per token")).isEqualTo(Map.of("p: 3", "30"));
  }

  @Test
  void eachMarkChoosesAmongTheNetTokensThatHaveItsPlace() {
    assertThat(
            row(
                """
                kind K  net A : K { places a, b }  net B : K { places a }  place p, q : K
                init p: A[2*a + b]
                transition split { in p: x  out p: x  out q: 2*B  rate 9 }
                """))
        .isEqualTo(
            Map.of(
                "p: A[2*a + b]; q: 2*B[]", "1",
                "p: A[a + b]; q: B[] + B[a]", "4",
                "p: A[b]; q: B[] + B[2*a]", "2",
                "p: A[b]; q: 2*B[a]", "2"));
  }

  @Test
  void marksStayWithinTheirKindAndNeverVanish() {
    String kinds =
        "kind K kind L  net A : K { places a }  net B : L { places a }  place p : K  place q : L ";
    assertThat(row(kinds + "init p: A[a]  transition t { in p: x  out q: B }")).isEmpty();
    assertThat(row(kinds + "init p: A  transition t { in p: x  out q: B }"))
        .containsOnlyKeys("q: B[]");
  }

  @Test
  void aSyncTakesMultisetsOfTransitionsAndMultipliesTheirRates() {
    assertThat(
            row(
                """
                kind K  net N : K { r: 0 -> a rate 2 on go  s: 0 -> b rate 3 on go }  place p : K
                transition make { out p: N  sync N.go + N.go  rate 5 }
                """))
        .isEqualTo(Map.of("p: N[2*a]", "20", "p: N[a + b]", "30", "p: N[2*b]", "45"));
  }

  @Test
  void aPresetMayBeMetByTheMarksOfAnotherPickedToken() {
    assertThat(
            row(
                """
                kind K  net A : K { t: a -> b on go }  net B : K { places a }  place p, q : K
                init p: A  init q: B[a]
                transition t { in p: x  in q: y  out p: x  sync x.go }
                """))
        .containsOnlyKeys("p: A[b]");
  }

  @Test
  void eachBindingIsAnEventButEqualValuesCountOnce() {
    String nets =
        "kind K  net A : K { places a }  net B : K { places b }  place p : K  init p: A + B ";
    assertThat(row(nets + "transition t { in p: x + y }")).isEqualTo(Map.of("empty", "2"));
    assertThat(row(nets + "transition t { for z in {A, union(A, A)}  in p: z }"))
        .isEqualTo(Map.of("p: B[]", "1"));
    assertThat(row(nets + "transition t { for n in 1..3  for m in n..3  in p: A  rate m }"))
        .isEqualTo(Map.of("p: B[]", "14"));
  }

  @Test
  void mapeRatesOnlyTransitionsWithoutARate() {
    assertThat(
            row(
                """
                place a, b  mape 1/2
                transition t { out a  guard 1 + 1 == 2 }
                transition u { out b  guard 1 + 1 == 2  rate 3 }
                """))
        .isEqualTo(Map.of("a: 1", "1/4", "b: 1", "3"));
  }

  @Test
  void aBoundKeepsTheRateButAZeroRateDisables() {
    assertThat(
            row(
                """
                place p  bound count(p) <= 1
                transition over { out p: 2  rate 7 }
                transition never { out p  rate 0 }
                transition idle { rate 2 }
                """))
        .isEqualTo(Map.of("truncated", "7", "empty", "2"));
  }

  @Test
  void termsOfAnEventThatIsNotEnabledNeedNoValue() {
    assertThat(
            row(
                """
                kind K  net N : K { t: a -> a rate -1  u: a -> a on go }  place p : K  place coin
                init p: N
                transition poor { in coin  guard 1/0 > 0 }
                transition unsynced { in p: x  out p: x || x  sync x.go  rate 1/0 }
                transition stopped { in p: x  out p: loop(x)  rate 0 }
                """))
        .isEmpty();
  }

  private static Map<String, String> row(String text) {
    Map<String, String> row = new TreeMap<>();
    row(Models.parse(text)).forEach((state, rate) -> row.put(state, rate.toString()));
    return row;
  }

  private static Map<String, Rational> row(Model model) {
    NetLegend legend = new NetLegend(model);
    Map<String, Rational> row = new TreeMap<>();
    for (Firing firing : new FiringRule(model).firings(model.initialState())) {
      row.merge(legend.state(firing.successor()), firing.rate(), Rational::add);
    }
    return row;
  }
}
