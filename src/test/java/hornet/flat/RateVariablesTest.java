package hornet.flat;

import static hornet.flat.FlatteningOptions.SYMBOLIC;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatPlace;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.testing.Models;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RateVariablesTest {
  private static final String ONE_TOKEN =
      "kind K  net N : K { t: a -> b rate 8  u: b -> a rate 2 }  place p : K  init p: N[a]\n";

  @ParameterizedTest
  @CsvSource({
    "battle-of-sexes, limit=1000, 310, 318",
    "battle-of-sexes-capped, cap=4000, 1333, 1333"
  })
  void theGamesFourRatesAreTwoVariablesAtAnySize(
      String name, String constant, int first, int second) {
    Flattening flattening = Shapes.byStructure(Models.example(name, constant), SYMBOLIC);
    FlatNet net = flattening.net();
    net.model().rewards().forEach(flattening::stateReward);
    assertThat(variables(net)).map(net::capacity).containsExactly(first, second);
    assertThat(net.places()).hasSize(14);
    assertThat(net.transitions()).allMatch(transition -> transition.updates().isEmpty());
    assertThat(variables(net).get(0).describe(new NetLegend(net.model())))
        .isEqualTo("steps of +3 on the rate of a0 and +1 on the rate of a1 in the Game");
  }

  /** Each line has the outputs and guards of up to two transitions, and then the capacities. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "add_rate(x, t, 0.25) guard rate(x, t) < 10 # # 8",
        "add_rate(x, t, -0.5) rate rate(x, t) # # 16",
        "add_rate(x, t, 4) guard rate(x, t) < 20 # add_rate(x, t, -6) guard rate(x, t) > 6 # 10",
        "set_rate(x, t, min(rate(x, t) + 10, 98)) # set_rate(x, t, max(rate(x, t) - 10, 8)) # 9",
        "add_rate(add_rate(x, t, -1), u, 1) guard rate(x, t) > 1 # # 7",
        "add_rate(x, t, 1) guard rate(x, t) / rate(x, u) < 3 # add_rate(x, u, 1) guard rate(x, u) < 5 # 7 3",
        "set_rate(set_rate(x, t, rate(x, u)), u, rate(x, t)) # add_rate(x, u, 2) guard rate(x, u) < 10 # 4 4",
        "add_rate(x, t, 1) guard rate(x, t) < 12 # remove(x, t) # 4",
        "z for z in {x, set_rate(x, t, 9), add_rate(x, t, 1)} guard rate(z, t) < 12 # # 3",
        "add_rate(x, t, 1) guard rate(x, t) < 12 # N guard x == add_rate(N, t, 3) # 4"
      })
  void rangesAreProvedAndTight(String first, String second, String capacities) {
    Model model = Models.parse(ONE_TOKEN + transition("one", first) + transition("two", second));
    Flattening flattening = Shapes.byStructure(model, SYMBOLIC);
    FlatNet net = flattening.net();
    assertThat(variables(net).stream().map(v -> "" + net.capacity(v)).collect(joining(" ")))
        .isEqualTo(capacities);
    SameChain.check(flattening, Shapes.explore(model));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "place b  init b: 5  transition one { in p: x  in b  out p: add_rate(x, t, -1) }",
        "transition one { in p: x  out p: add_rate(x, t, 1) }  bound x in K: rate(x, t) <= 11",
        """
        place q  transition more { out q  guard count(q) < 3 }  transition less { in q }
        transition one { in p: x  out p: set_rate(x, t, 1 + count(q)) }
        """,
        """
        place q : K  transition enter { out q: N[a]  guard count(q) == 0 }  transition leave { take x in q }
        transition one { take x in q  out q: add_rate(x, t, 1)[x]  guard rate(x, t) < 11 }
        """,
        """
        place q, r : K  init q: N[b]  place free_p, free_q, free_r  init free_r
        transition pq { take x in p  in free_q  out free_p  out q: add_rate(x, t, 1)[x]  guard rate(x, t) < 10 }
        transition qr { take x in q  in free_r  out free_q  out r: x }
        transition rp { take x in r  in free_p  out free_r  out p: x }
        """
      })
  void tokensBoundsAndCountsLimitAVariableToo(String rest) {
    Model model = Models.parse(ONE_TOKEN + rest);
    Flattening flattening = Shapes.byStructure(model, SYMBOLIC);
    assertThat(variables(flattening.net())).isNotEmpty();
    assertThat(flattening.net().unfoldedKinds()).isEmpty();
    SameChain.check(flattening, Shapes.explore(model));
  }

  @Test
  void aRangeThatNothingProvesIsMeasured() {
    Model model =
        Models.parse(ONE_TOKEN + transition("one", "add_rate(x, t, 1) guard rate(x, t) != 20"));
    Flattening flattening = Shapes.flatten(model, SYMBOLIC);
    assertThat(flattening.isStructural()).isFalse();
    assertThat(variables(flattening.net())).map(flattening.net()::capacity).containsExactly(12);
    SameChain.check(flattening, Shapes.explore(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "set_rate(x, t, rate(x, t) / 2) guard rate(x, t) > 1 # no multiples of one step",
        "set_rate(x, t, 10 * rate(x, t)) guard rate(x, t) < 1000 # too many steps apart",
        "set_rate(x, t, 16 / rate(x, t)) # a quotient that varies",
        "union(set_rate(x, t, 3), remove(N, u)) guard size(x) < 3 # differ in their rates alone"
      })
  void aRateThatNoLatticeSuitsIsListedAlone(String output, String reason) {
    String counting = transition("two", "add_rate(x, u, 1) guard rate(x, u) < 4");
    Model model = Models.parse(ONE_TOKEN + transition("one", output) + counting);
    Flattening flattening = Shapes.flatten(model, SYMBOLIC);
    assertThat(flattening.net().unfoldedKinds())
        .singleElement()
        .matches(kind -> kind.what().equals("rates of t") && kind.reason().contains(reason));
    assertThat(variables(flattening.net())).hasSize(1);
    SameChain.check(flattening, Shapes.explore(model));
  }

  @Test
  void aKindWhoseTokensShareAPlaceIsUnfoldedAndSaysSo() {
    Model model =
        Models.parse(
            ONE_TOKEN
                + "init p: N[b]"
                + transition("one", "add_rate(x, t, 1) guard rate(x, t) < 9"));
    assertThat(Shapes.flatten(model, SYMBOLIC).net().unfoldedKinds())
        .map(kind -> kind.what() + ": " + kind.reason())
        .containsExactly(
            "marks: the place p may hold several net-tokens",
            "rates of t: the place p may hold several net-tokens");
  }

  private static String transition(String name, @Nullable String output) {
    return output == null ? "" : " transition " + name + " { in p: x  out p: " + output + " }\n";
  }

  private static List<FlatPlace> variables(FlatNet net) {
    return net.places().stream().filter(FlatPlace.RateVariable.class::isInstance).toList();
  }
}
