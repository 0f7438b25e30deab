package hornet.projection;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SystemNetProjectionTest {
  static List<Model> randomModels() {
    return IntStream.range(0, 16).mapToObj(RandomModels::model).toList();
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

  @ParameterizedTest
  @MethodSource("randomModels")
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
