package hornet.projection;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.StateSpace;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PlaceInvariantsTest {
  private static final String MUTEX =
      """
      kind K  net N : K { t: a -> b }
      place idle, left, right : K
      place lock, log, spare, queue
      transition enter_left  { in idle: x  in lock  out left: x }
      transition enter_right { in idle: x  in lock  out right: x }
      transition leave_left  { in left: x  out idle: x  out lock  out log }
      transition leave_right { in right: x  out idle: x  out lock  out queue }
      transition clash       { in left: x  in right: y  out spare }
      transition breed       { in lock: 2  out lock: 3 }
      transition afterwards  { in spare }
      init idle: 1000000 * N[a]
      init lock
      bound count(queue) <= 7.5
      def twice(n) = 2 * n
      """;

  @Test
  void placesAreBoundedByInvariantsAndByBounds() {
    Model model = Models.parse(MUTEX);
    PlaceInvariants invariants = new PlaceInvariants(model);
    assertThat(model.places())
        .map(place -> invariants.mostTokens(List.of(place)).orElse(-1))
        .containsExactly(1_000_000L, 1L, 1L, 1L, -1L, 0L, 7L);
    assertThat(invariants.mostTokens(model.places().subList(1, 4))).isEqualTo(OptionalLong.of(1));
  }

  @Test
  void aTransitionIsDeadIfOnlyDeadOnesCouldSupplyIt() {
    assertThat(new PlaceInvariants(Models.parse(MUTEX)).deadTransitions())
        .map(SystemTransition::name)
        .containsExactly("clash", "breed", "afterwards");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "count(left) + count(right) == 2 # true",
        "count(left) > 0 and count(right) > 0 # true",
        "count(left) > 0 or count(right) > 0 # false",
        "not (count(K) == 1000000) # true",
        "count(idle) < 999999 # true",
        "count(idle) <= 999999 # false",
        "twice(count(lock)) == 1 # true",
        "count(left) / 4 > 0.2 # false",
        "count(x in left: marks(x, b) == 1) >= 2 # true",
        "count(x in idle: marks(x, b) == 1) == 0 # false",
        "if count(lock) == 1 then count(left) == 1 else count(queue) > 7 # true",
        "count(left) * count(right) == 1 # false",
        "count(log) > 1000000000 and deadlock # false"
      })
  void aConditionOnTokenCountsIsRuledOutOnlyByProof(String condition, boolean isRuledOut) {
    Model model = Models.parse(MUTEX + "label l = " + condition);
    assertThat(new PlaceInvariants(model).impossibleLabels()).hasSize(isRuledOut ? 1 : 0);
  }

  @Test
  void theWarningsPointAtWhatWasProved() {
    Model model = Models.parse(MUTEX + "property p = P=? [ F count(lock) == 2 ]");
    assertThat(new PlaceInvariants(model).warnings())
        .map(warning -> warning.position().line())
        .containsExactly(8, 9, 10, 15);
  }

  @ParameterizedTest
  @MethodSource("hornet.projection.SystemNetProjectionTest#seeds")
  void whatIsProvedHoldsInEveryReachableState(int seed) {
    Model model = RandomModels.model(seed);
    PlaceInvariants invariants = new PlaceInvariants(model);
    StateSpace space = Models.explore(model);
    for (SystemPlace place : model.places()) {
      long proved = invariants.mostTokens(List.of(place)).orElse(Long.MAX_VALUE);
      assertThat(IntStream.range(0, space.size()))
          .allMatch(state -> space.state(state).on(List.of(place)).size() <= proved);
    }
    for (Expr condition : model.labels().stream().map(label -> label.body()).toList()) {
      assertThat(invariants.neverHolds(condition) && !space.satisfying(condition).isEmpty())
          .isFalse();
    }
  }
}
