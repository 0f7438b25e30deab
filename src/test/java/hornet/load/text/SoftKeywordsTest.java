package hornet.load.text;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.model.Model;
import hornet.model.ObjectTransition;
import hornet.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No word is reserved, so a file keeps its meaning when the language gains one. */
class SoftKeywordsTest {
  /** Each puts the name @ where a declaration, clause or attribute could begin or go on. */
  private static final List<String> USES =
      List.of(
          """
          kind K { places @ }
          net N : K { a: s -> @  @: @ -> f  rate 2  b: f -> s on @  @: 0 -> 0  rate 0  source @  sink @ }
          place @ : K  place q
          init @: N[@]  init q
          transition @ { in @: x  in q  out q  sync x.@  out @: x  reward @ = 1 }
          property @ = R{@}=? [ C<=3 ]
          """,
          """
          const @ = 2  mape 1 / @  place p  init p: @  bound count(p) <= @
          kind K  net N : K { t: a -> @ * b  rate @  u: b -> a  rate @ }
          transition t { in p: @  rate @  out p  guard @ > 1 and not @ == 3  for n in 1..@  out p }
          """,
          """
          def @(a, b) = a + b  place p  init p: 3
          transition t { in p  rate @(1, 2) }  label l = @(count(p), 1) > 2
          """,
          """
          kind @  net N : @ { t: a -> b }  net @(x: @) : @ = remove(x, t)  place p : @  init p: N[a]
          transition t { in p: y  out p: @(y) }
          """,
          """
          kind K  net N : K { t: a -> b }  place p : K  init p: N[a]  place @
          transition t { in p: @  out @  out p: @  guard count(p) < 0 or has(@, t)  in @ }
          label @ = count(@) > 0  property q = P=? [ F @ ]
          """);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "take",
        "time",
        "discrete",
        "continuous",
        "unless",
        "servers",
        "priority",
        "all",
        "mod",
        "sum",
        "enabled",
        "dead",
        "set_priority",
        "for",
        "rates",
        "marks"
      })
  void aWordOfTheLanguageIsAsGoodANameAsAnyOther(String word) {
    for (String use : USES) {
      Model model = Models.parse(use.replace("@", word));
      Model plain = Models.parse(use.replace("@", "plain"));
      assertThat(Models.explore(model).census()).as(use).isEqualTo(Models.explore(plain).census());
      assertThat(model.features()).isEqualTo(plain.features());
    }
  }

  @Test
  void evenIfIsAName() {
    Model model =
        Models.parse(
            """
            const if = 2  kind K  place p  label goal = count(p) > 0
            net N : K { t: a -> b  rate if  u: b -> a  on if  v[1]: a -> a  rate if if > 1 then if else 1 }
            property q = P=? [ F<=if goal ]
            """);
    assertThat(model.properties()).hasSize(1);
  }

  @Test
  void aWordBeforeAColonNamesATransition() {
    assertThat(
            transitions(
                "t: a -> b  unless: b -> a  servers[1]: a -> a  priority 1  priority: 0 -> a"))
        .extracting(t -> t.name() + " " + t.priority())
        .containsExactly("priority 0", "servers[1] 1", "t 0", "unless 0");
  }

  @Test
  void aDeclarationComesBeforeABuiltInWordButHidesNoCall() {
    assertThat(transitions("t: a -> b  servers all").get(0).servers())
        .isEqualTo(ObjectTransition.ALL_SERVERS);
    assertThat(
            transitions(
                    "t: a -> b  servers all  priority mod(mod, 4) } const all = 3  const mod = 6  kind L {")
                .get(0))
        .extracting(ObjectTransition::servers, ObjectTransition::priority)
        .containsExactly(3, 2);
  }

  private static List<ObjectTransition> transitions(String body) {
    Model model = Models.parse("kind K  place p : K  init p: N  net N : K { " + body + " }");
    return model.initialState().tokens().support().get(0).net().transitions();
  }
}
