package hornet.flat;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.engine.ExplorationOptions;
import hornet.flat.net.FlatNet;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.model.Model;
import hornet.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatteningTest {
  private static final String ONE_TOKEN =
      "kind K  net N : K { t: a -> b  u: b -> a  source a  sink b }  place p : K  init p: N[a]\n";

  private static Flattening byStructure(Model model) {
    return Shapes.byStructure(model, FlatteningOptions.SYMBOLIC);
  }

  @Test
  void aLargeObjectNetBecomesCountersWithTheRangesOfItsInvariants() {
    FlatNet net = byStructure(Models.example("kanban", "cards=20")).net();
    assertThat(net.places()).hasSize(17);
    assertThat(net.places().subList(1, 17)).allMatch(place -> net.capacity(place) == 20);
    assertThat(net.transitions()).hasSize(16).allMatch(t -> t.rate().isConstant());
  }

  @Test
  void aRingOfHundredsOfPlacesIsBoundedByItsOneInvariant() {
    int size = 400;
    String ring =
        IntStream.range(0, size)
            .mapToObj(i -> "t" + i + ": p" + i + " -> p" + (i + 1) % size)
            .collect(joining("\n"));
    FlatNet net =
        byStructure(Models.parse("kind K  net N : K {" + ring + "}  place s : K  init s: N[50*p0]"))
            .net();
    assertThat(net.places().stream().filter(place -> net.capacity(place) == 50).count())
        .isEqualTo(size);
  }

  @Test
  void aTransitionWithHundredsOfInputsIsPickedOnce() {
    String text =
        "for i in 1..300 { place p[i]  init p[i] }  transition t { for i in 1..300 { in p[i] } }";
    assertThat(byStructure(Models.parse(text)).net().transitions())
        .singleElement()
        .matches(t -> t.input().size() == 300);
  }

  @Test
  void manyEqualNetTokensNeedNoMorePlacesThanOne() {
    FlatNet net = byStructure(Models.example("fleet", "robots=50")).net();
    assertThat(net.places()).hasSize(16).allMatch(place -> net.capacity(place) == 50);
    assertThat(net.transitions()).hasSize(29);
  }

  @Test
  void aBoundOnMarksGivesACounterItsRange() {
    FlatNet net =
        byStructure(
                Models.parse(
                    """
                    kind K  net N : K { t: a -> a + 2*b }  place p : K  init p: N[a]
                    bound x in K: 3 * marks(x, b) < 1000000
                    """))
            .net();
    assertThat(net.places()).map(net::capacity).containsExactlyInAnyOrder(1, 1, 333_333);
  }

  @ParameterizedTest
  @CsvSource({"limited-by-nets", "odd-terms", "weightless-arc"})
  void structureSufficesForTheNetAndItsTerms(String name) {
    Model model = Shapes.model(name);
    Flattening flattening = byStructure(model);
    model.labels().forEach(label -> flattening.condition(label.body()));
    model.rewards().forEach(flattening::stateReward);
    assertThat(flattening.isStructural()).isTrue();
  }

  @Test
  void fallingBackSaysWhy() {
    List<Diagnostic> warnings = new ArrayList<>();
    Flattening flattening =
        Shapes.flatten(
            Shapes.model("growth-needs-marks"),
            ExplorationOptions.defaults().withWarnings(warnings::add));
    assertThat(flattening.isStructural()).isFalse();
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("reachable states", "add_rate in 'grow'", "exact");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "transition g { in p: x  out p: x  rate 1 / (size(x) - 2) } # division by zero",
        "transition g { in p: x  out p: x  rate 0 - 1 } # negative rate",
        "transition g { in p: x  out p: x  reward r = 1 / (size(x) - 2) } # division by zero",
        "bound x in K: 1 / marks(x, a) > 0 # division by zero",
        "label l = sum(x in K: 1 / marks(x, a)) > 0 # division by zero",
        "reward r = sum(x in K: marks(x, b) ^ (0 - 1)) # division by zero"
      })
  void anErrorInAReachableStateIsReported(String line, String cause) {
    Model model = Models.parse(ONE_TOKEN + line);
    assertThatThrownBy(
            () -> {
              Flattening flattening = Shapes.flatten(model);
              model.labels().forEach(label -> flattening.condition(label.body()));
              model.rewards().forEach(flattening::stateReward);
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void eachTokenOfAKindHasItsOwnCountersWhereItsPlaceTellsItApart() {
    FlatNet net = byStructure(Models.example("cluster", "n=16")).net();
    assertThat(net.holders()).hasSize(5);
    assertThat(net.places()).hasSize(21).filteredOn(place -> net.capacity(place) == 16).hasSize(4);
    assertThat(net.transitions()).hasSize(15);
  }

  @Test
  void aNetWithInhibitorsServersAndPrioritiesFlattensToItself() {
    Model model =
        Models.parse(
            """
            kind K  place p : K  init p: N[3*a]
            net N : K { t: a -> b  servers all  rate 2  unless 2*c   u: 2*b -> b + c  priority 2   v: c -> a }
            """);
    FlatNet net = byStructure(model).net();
    Function<Multiset<FlatPlace>, String> arcs =
        places ->
            places
                .filter(FlatPlace.Counter.class::isInstance)
                .toString(p -> ((FlatPlace.Counter) p).place());
    assertThat(net.transitions())
        .allMatch(t -> t.guard().equals(FlatCondition.TRUE) && t.updates().isEmpty())
        .map(
            t ->
                List.of(
                    arcs.apply(t.input()),
                    arcs.apply(t.output()),
                    arcs.apply(t.inhibitors()),
                    "" + t.priority()))
        .containsExactly(
            List.of("a", "b", "2*c", "0"),
            List.of("2*b", "b + c", "0", "2"),
            List.of("c", "a", "0", "0"));
    assertThat(net.transitions().get(0).rate().multiplier()).isInstanceOf(FlatTerm.Tokens.class);
  }

  @Test
  void aClosureThatEndsButIsMostlyDeadIsTrimmed() {
    Model model =
        Models.parse(
            """
            kind K  net N(n) : K { t: a -> a rate n }  place p, q : K  init p: N(1)  init q: N(1)
            transition both {
              in p: x  in q: y  out p: add_rate(x, t, 1)  out q: add_rate(y, t, 1)
              guard rate(x, t) < 25 and rate(y, t) < 25
            }
            """);
    Flattening flattening = Shapes.flatten(model);
    assertThat(flattening.net().transitions().size()).isEqualTo(24);
    SameChain.check(flattening, Models.explore(model));
  }

  @Test
  void aDivisorThatIsZeroInNoReachableStateIsNoError() {
    Model model =
        Models.parse(ONE_TOKEN + "reward r = sum(x in K: 1 / (marks(x, a) + marks(x, b)))");
    SameChain.check(byStructure(model), Models.explore(model));
  }

  @Test
  void aRateThatAnInvariantKeepsFromBeingNegativeNeedsNoExploring() {
    Model model =
        Models.parse(
            """
            place a, b, c  init a: 3
            transition s { in a  out b }  transition t { in b  out c }  transition u { in c  out a }
            transition idle { rate 3 - count(b) - count(c) }
            """);
    SameChain.check(byStructure(model), Models.explore(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "transition g { in p: x  out p: add_rate(x, t, 1) } # add_rate in 'g' # rate(x, t) <=",
        "transition g { in p: x  out p: x || x } # || in 'g' # size(x) <=",
        "transition g { out p: N } # the place 'p: N[]' # bound count(p) <=",
        "net M : K { m: 0 -> c }  init p: M # the object transition 'm' # marks(x, c) <="
      })
  void anInfiniteModelIsRefusedWithTheCulpritAndTheBoundToAdd(
      String line, String culprit, String bound) {
    Model model = Models.parse(ONE_TOKEN + line);
    assertThatThrownBy(
            () -> Shapes.flatten(model, ExplorationOptions.defaults().withMaxStates(100)))
        .isInstanceOf(LimitException.class)
        .hasMessageContainingAll(culprit, bound);
  }
}
