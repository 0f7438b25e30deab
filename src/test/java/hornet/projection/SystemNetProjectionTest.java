package hornet.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.engine.Firing;
import hornet.engine.rule.FiringRule;
import hornet.model.Definition;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SystemNetProjectionTest {
  static List<Model> randomModels() {
    return IntStream.range(0, 8)
        .boxed()
        .flatMap(seed -> Stream.of(RandomModels.model(seed), RandomModels.extended(seed)))
        .toList();
  }

  /** Vanishing states too, which no state space has. */
  static List<State> reachable(Model model) {
    FiringRule rule = new FiringRule(model);
    List<State> states = new ArrayList<>(List.of(model.initialState()));
    Set<State> seen = new HashSet<>(states);
    for (int next = 0; next < states.size(); next++) {
      successors(rule, states.get(next)).stream().filter(seen::add).forEach(states::add);
    }
    return states;
  }

  private static List<State> successors(FiringRule rule, State state) {
    return rule.firings(state).stream()
        .map(Firing::successor)
        .filter(successor -> !successor.isTruncated())
        .toList();
  }

  static Stream<Model> models() {
    String varying =
        """
        kind K  net N : K { t: a -> b on go }  place p : K  place q, r, s
        transition empty { in q: count(q) - 1  out r: count(q) - 1  guard count(q) > 1 }
        transition halve { in r: floor(count(r) / count(q))  guard count(q) > 0  priority 1  in s }
        transition pay { take x in p  sync x.go  out p: x  in q: marks(x, b)  out s: marks(x, b) }
        transition pick { for k in 1..2  in r: k  out q: if count(s) > 0 then k else 1 }
        init p: N[2 * a]  init q: 3
        bound count(s) <= 2  bound count(q) <= 3
        """;
    return Stream.concat(
        randomModels().stream(), Stream.of(Models.parse(varying), Models.example("batches")));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("models")
  void everyFiringOfAModelIsAFiringOfItsProjection(Model model) {
    Model projection = SystemNetProjection.of(model);
    FiringRule rule = new FiringRule(model);
    FiringRule projected = new FiringRule(projection);
    assertThat(project(model.initialState(), projection)).isEqualTo(projection.initialState());
    for (State state : reachable(model)) {
      State from = project(state, projection);
      List<State> steps = new ArrayList<>(successors(projected, from));
      steps.add(from);
      assertThat(successors(rule, state)).map(to -> project(to, projection)).isSubsetOf(steps);
    }
  }

  private static State project(State state, Model projection) {
    return State.of(
        state
            .tokens()
            .map(token -> projection.places().get(token.place().index()))
            .map(place -> new NetToken(place, Net.BLACK, Multiset.<String>empty())));
  }

  @Test
  void tokensThatOnlyMarksLimitAreRefused() {
    assertThatThrownBy(() -> SystemNetProjection.of(Models.example("production-lines")))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("'take_out' gives to store");
  }

  @Test
  void theBattleOfTheSexesHasTwoStatesWhateverItsRatesDo() {
    Model projection = SystemNetProjection.of(Models.example("battle-of-sexes"));
    assertThat(projection.bounds()).isEmpty();
    assertThat(Models.explore(projection).size()).isEqualTo(2);
  }

  @Test
  void onlyLabelsThatCountTokensStay() {
    Model projection =
        SystemNetProjection.of(
            Models.parse(
                """
                kind K  net N : K { t: a -> b }  place p, q : K  init p: 2*N[a]
                transition move { in p: x  out q: x }
                def atLeast(n) = count(q) >= n
                label moved = atLeast(size(N) + 1)
                label marked = count(x in K: marks(x, a) == 1) == 1
                label stuck = deadlock
                reward steps = 1
                property done = P=? [ F moved ]
                """));
    assertThat(projection.labels()).map(Definition::name).containsExactly("moved");
    assertThat(Models.explore(projection).satisfying(projection.labels().get(0).body()).stream())
        .containsExactly(2);
    assertThat(projection.rewards()).isEmpty();
    assertThat(projection.properties()).isEmpty();
  }
}
