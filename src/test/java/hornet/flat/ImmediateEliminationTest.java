package hornet.flat;

import static hornet.flat.FlatteningOptions.Immediates.ELIMINATED;
import static hornet.flat.FlatteningOptions.Immediates.WITHOUT_LOOPS;
import static hornet.flat.FlatteningOptions.SYMBOLIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatTransition;
import hornet.model.Model;
import hornet.testing.Models;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImmediateEliminationTest {
  private static final String FORK_AND_JOIN =
      """
      place idle, start, left, right, left_done, right_done  init idle: %d
      transition arrive { in idle  out start }
      transition fork { in start  out left  out right  priority 1  reward forks = 1 }
      transition a { in left  out left_done }
      transition b { in right  out right_done  rate 2 }
      transition join { in left_done  in right_done  out idle  priority 1 }
      """;

  private final List<Diagnostic> warnings = new ArrayList<>();

  private Flattening flatten(Model model, FlatteningOptions.Immediates how) {
    ExplorationOptions exploration = ExplorationOptions.defaults().withWarnings(warnings::add);
    return Flattening.of(model, new FastEngine(), exploration, SYMBOLIC.withImmediates(how));
  }

  @Test
  void forksAndJoinsAreEliminatedOnTermsAtAnySize() {
    FlatNet net =
        Shapes.byStructure(
                Models.parse(FORK_AND_JOIN.formatted(1000)), SYMBOLIC.withImmediates(ELIMINATED))
            .net();
    assertThat(net.transitions())
        .map(FlatTransition::name)
        .containsExactly("arrive", "a", "a", "b", "b");
    assertThat(net.places()).hasSize(5);
    Model small = Models.parse(FORK_AND_JOIN.formatted(3));
    SameChain.check(flatten(small, ELIMINATED), Shapes.explore(small));
  }

  @Test
  void immediateTransitionsWithoutALoopMayStay() {
    FlatNet net = flatten(Models.parse(FORK_AND_JOIN.formatted(3)), WITHOUT_LOOPS).net();
    assertThat(net.transitions()).map(FlatTransition::priority).containsExactly(0, 1, 0, 0, 1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLoopIsEliminatedAndNamedAndAVanishingStartBecomesADistribution() {
    Model model = Models.example("instant-adaptation");
    Flattening flattening = flatten(model, WITHOUT_LOOPS);
    assertThat(flattening.net().transitions()).allMatch(transition -> transition.priority() == 0);
    assertThat(flattening.net().starts()).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("loop", "ponder");
    SameChain.check(flattening, Shapes.explore(model));
  }

  @Test
  void aLongCascadeIsTakenFromTheReachableStates() {
    Model model =
        Models.parse(
            """
            place heap, gate, fuel  init fuel: 1
            transition fill { in fuel  out heap: 350  out gate }
            transition drain { in heap  in gate  out gate  priority 2  reward drained = 1 }
            transition close { in gate  priority 1 }
            """);
    SameChain.check(flatten(model, ELIMINATED), Shapes.explore(model));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("listed the reachable states in which fill");
  }

  @Test
  void listedStatesWithOneResultShareACase() {
    Model model =
        Models.parse(
            """
            place heap, gate, fuel, idle, busy  init fuel  init idle: 20
            transition work { in idle  out busy }  transition rest { in busy  out idle }
            transition fill { in fuel  out heap: 350  out gate }
            transition drain { in heap  in gate  out gate  priority 2 }
            transition close { in gate  guard count(busy) < 15  out fuel  priority 1 }
            transition jam { in gate  guard count(busy) >= 15  priority 1 }
            """);
    Flattening flattening = flatten(model, ELIMINATED);
    SameChain.check(flattening, Shapes.explore(model));
    assertThat(flattening.net().transitions()).filteredOn(t -> t.name().equals("fill")).hasSize(2);
  }

  @Test
  void fewStatesAreListedRatherThanWrittenAsLongTerms() {
    String text =
        """
            place red, blue, draws, ready  init red: %d  init blue: 3  init ready: 2
            transition deal { in ready: 2  out draws: 2 }
            transition r { in draws  in red  out blue  out ready  rate count(red)^3 + 1  priority 1 }
            transition b { in draws  in blue  out red  out ready  rate count(blue)^3 + 2  priority 1 }
            """;
    assertThat(flatten(Models.parse(text.formatted(3000)), ELIMINATED).isStructural()).isTrue();
    Model urn = Models.parse(text.formatted(3));
    Flattening listed = flatten(urn, ELIMINATED);
    SameChain.check(listed, Shapes.explore(urn));
    assertThat(listed.net().transitions()).allMatch(transition -> transition.rate().isConstant());
  }

  @Test
  void netTokensThatOnlyPrioritiesLimitAreSoonGivenUpForTheStates() {
    Model model =
        Models.parse(
            """
            kind Service
            net Worker : Service {
              arrive: 0 -> waiting  unless 9*waiting
              serve: waiting -> done
              forget: done -> 0  priority 1
            }
            place pool : Service  init pool: 3*Worker
            place left, right  init left
            transition turn { in left  out right }  transition back { in right  out left }
            """);
    Flattening flattening = flatten(model, ELIMINATED);
    SameChain.check(flattening, Shapes.explore(model));
    assertThat(warnings.get(0).message()).contains("440 reachable states").doesNotContain("25000");
  }

  @Test
  void aLoopWithoutAWayOutIsAnErrorOnlyIfItIsReached() {
    String text =
        """
        place a, b, c  init a
        transition go { in a  out b }  transition back { in b  out a }
        transition enter { %s  out c }  transition spin { in c  out c  priority 1 }
        """;
    Model reached = Models.parse(text.formatted("in b"));
    assertThatThrownBy(() -> flatten(reached, ELIMINATED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("spin");
    Model avoided = Models.parse(text.formatted("in b  guard count(a) == 1"));
    SameChain.check(flatten(avoided, ELIMINATED), Shapes.explore(avoided));
  }
}
