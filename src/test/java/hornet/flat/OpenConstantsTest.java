package hornet.flat;

import static hornet.flat.FlatteningOptions.Immediates.ELIMINATED;
import static hornet.flat.FlatteningOptions.SYMBOLIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BackendException;
import hornet.base.BadInputException;
import hornet.model.Model;
import hornet.testing.Models;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenConstantsTest {
  private static final String NET =
      "kind K  net N : K { t: a -> b rate 8  u: b -> a }  place p : K\n";

  @ParameterizedTest
  @CsvSource({
    "kanban, cards, 3, 0 1",
    "fleet, robots, 3, 1 2",
    "battle-of-sexes-capped, cap, 4000, 0 7",
    "battle-of-sexes, limit, 1000, 73",
    "cluster, n, 16, 1",
    "production-lines, lines, 2, 1"
  })
  void oneNetOfAnExampleServesEveryValue(
      String name, String constant, String given, String others) {
    Flattening open =
        Shapes.byStructure(
            Models.example(name, constant + "=" + given),
            SYMBOLIC.withOpenConstants(List.of(constant)));
    for (String value : others.split(" ", -1)) {
      SameChain.check(open, Shapes.explore(Models.example(name, constant + "=" + value)));
    }
  }

  /** The net is made for the first value of {@code c}. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "1 0 1/2 # const d = 2*c  net M : K { t: a -> b rate c  u: b -> a rate d + 1 }  init p: M[a]",
        "0 1/3 1 # init p: N[a]  transition s { in p: x  out p: x  rate 1 - c  reward r = c }",
        "1 0 3 # place q, r  init q: c  transition s { in q: 2  out r  rates per token }",
        "2 0 5 # place q  transition s { out q  guard count(q) < c }  transition e { in q }",
        "2 0 5 # place q  transition s { out q }  transition e { in q }  bound count(q) <= c",
        "2 0 4 # init p: N[a]  transition s { take x in p  out p: N[c*a] }",
        "9 2 40 # init p: N[a]  transition s { take x in p  out p: set_rate(x, t, min(rate(x, t) + 9, c))[x] }",
        "3 1 6 # init p: set_rate(N, t, c)[a]  transition s { in p: x  out p: add_rate(x, t, -1)  guard rate(x, t) > 1 }",
        "1 0 2 # init p: N[a]  transition s { in p: x  out p: remove(x, u)  guard c == 2 }",
        "1 0 1/2 # place q, r  init r  transition s { in r  out q }  transition y { in q  out r  priority 1  rate c }"
            + "  transition n { in q  priority 1  reward lost = c }"
      })
  void anOpenConstantIsRightForOtherValues(String values, String text) {
    Function<String, Model> model = value -> Models.parse("const c = " + value + "\n" + NET + text);
    List<String> all = List.of(values.split(" ", -1));
    Flattening open =
        Shapes.byStructure(
            model.apply(all.get(0)),
            SYMBOLIC.withOpenConstants(List.of("c")).withImmediates(ELIMINATED));
    all.forEach(value -> SameChain.check(open, Shapes.explore(model.apply(value))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "for i in 1..c { place q[i] } # a family",
        "place q  init q: 4  transition s { in q: c } # the weight of an arc",
        "init p: 2 * N[c*a] # listed marking by marking",
        "init p: N[a]  transition s { in p: x  out p: add_rate(x, t, c)  guard rate(x, t) < 20 } # the steps",
        "init p: N[a] + set_rate(N, t, c)[a] # whether two nets on the place p are one",
        "init p: N[a]  reward r = 2 ^ c # an exponent",
        "place q  transition s { out q  guard count(q) != c } # which states are reached"
      })
  void aConstantThatFixesTheShapeIsANumberOrRefusedWithItsPlace(String text, String reason) {
    Model model = Models.parse("const c = 2\n" + NET + text);
    assertThatThrownBy(() -> Shapes.flatten(model, SYMBOLIC.withOpenConstants(List.of("c"))))
        .isInstanceOf(BackendException.class)
        .hasMessageContainingAll("'c' cannot be left open", reason, ".hornet:3:");
    Flattening flattening = Shapes.flatten(model, SYMBOLIC);
    assertThat(flattening.net().parameters()).isEmpty();
    SameChain.check(flattening, Shapes.explore(model));
  }

  @Test
  void anUnknownNameIsBadInput() {
    assertThatThrownBy(
            () ->
                Shapes.flatten(
                    Models.example("kanban"), SYMBOLIC.withOpenConstants(List.of("card"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("no constant 'card'", "cards");
  }

  @Test
  void constantsKeepTheirNamesAndAreWholeOnlyIfTheyCount() {
    Model model =
        Models.parse(
            """
            const speed = 2  const jobs = 3  const price = 5  const steps = 10  const half = 0.5  const unused = 1
            place q  init q: jobs
            transition s { in q  rate speed  reward r = price  guard count(q) > half }
            property earned = R{r}=? [ C<=steps ]
            """);
    assertThat(Shapes.byStructure(model, SYMBOLIC).net().parameters())
        .map(parameter -> parameter.name() + (parameter.isWhole() ? " whole" : ""))
        .containsExactly("speed", "jobs whole", "price", "steps whole");
  }
}
