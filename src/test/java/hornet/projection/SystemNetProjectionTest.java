package hornet.projection;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Multiset;
import hornet.chain.MarkovChain;
import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringRule;
import hornet.model.Definition;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SystemNetProjectionTest {
  static IntStream seeds() {
    return IntStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyStepOfAModelIsAStepOfItsProjection(int seed) {
    Model projection = SystemNetProjection.of(RandomModels.model(seed));
    FiringRule rule = new FiringRule(projection);
    StateSpace space = Models.explore(RandomModels.model(seed));
    MarkovChain chain = space.chain();
    assertThat(project(space.state(0), projection)).isEqualTo(projection.initialState());
    for (int source = 0; source < space.size(); source++) {
      State from = project(space.state(source), projection);
      List<State> steps = new ArrayList<>(List.of(from));
      rule.firings(from).stream().map(Firing::successor).forEach(steps::add);
      for (int edge = chain.rowStart(source); edge < chain.rowEnd(source); edge++) {
        State to = space.state(chain.target(edge));
        assertThat(to.isTruncated() || steps.contains(project(to, projection))).isTrue();
      }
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
