package hornet.projection;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Operator;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TermType;
import hornet.testing.Models;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void arcsOfOneVaryingMultiplicityKeepTheirTokensUnlessASyncComesBetween() {
    Model model =
        Models.parse(
            """
            kind K  net N : K { t: 0 -> a on go }  place p : K  place q, r, s, u
            transition flush { in q: count(q)  out r: count(q) }
            transition trade { take x in p  sync x.go  out p: x  in s: marks(x)  out u: marks(x) }
            init p: N  init q: 3  init s: 3
            """);
    PlaceInvariants invariants = new PlaceInvariants(model);
    assertThat(model.places())
        .map(place -> invariants.mostTokens(List.of(place)).orElse(-1))
        .containsExactly(1L, 3L, 3L, 3L, -1L);
  }

  @Test
  void aLongRingIsProvedSafeInAnyOrderOfItsTransitions() {
    int size = 3000;
    Model ring =
        Models.parse(
            IntStream.range(0, size)
                .mapToObj(
                    i ->
                        "place p%d  transition t%d { in p%d  out p%d }\n"
                            .formatted(i, i, (i + 1) % size, i))
                .collect(joining("", "init p0: 2\n", "")));
    PlaceInvariants invariants = new PlaceInvariants(ring);
    assertThat(invariants.deadTransitions()).isEmpty();
    assertThat(ring.places())
        .allMatch(place -> invariants.mostTokens(List.of(place)).equals(OptionalLong.of(2)));
  }

  @Test
  void whatIsProvedHoldsInEveryReachableStateAndMuchIsProved() {
    int places = 0;
    int tight = 0;
    int impossible = 0;
    for (Model model : SystemNetProjectionTest.models().toList()) {
      PlaceInvariants invariants = new PlaceInvariants(model);
      List<State> states = SystemNetProjectionTest.reachable(model);
      for (SystemPlace place : model.places()) {
        long most =
            states.stream().mapToLong(state -> state.on(List.of(place)).size()).max().orElseThrow();
        long proved = invariants.mostTokens(List.of(place)).orElse(Long.MAX_VALUE);
        assertThat(proved).isGreaterThanOrEqualTo(most);
        assertThat(invariants.neverHolds(holdsAtLeast(place, most))).isFalse();
        places++;
        tight += proved == most ? 1 : 0;
        impossible += invariants.neverHolds(holdsAtLeast(place, most + 1)) ? 1 : 0;
      }
      for (Definition label : invariants.impossibleLabels()) {
        assertThat(Models.explore(model).satisfying(label.body()).isEmpty()).isTrue();
      }
    }
    assertThat(tight).isGreaterThan(places / 2).isEqualTo(impossible);
  }

  private static Expr holdsAtLeast(SystemPlace place, long tokens) {
    List<Expr> sides =
        List.of(
            new Expr.Count(List.of(place), SourcePosition.NONE), Expr.number(Rational.of(tokens)));
    return new Expr.Apply(Operator.AT_LEAST, sides, TermType.CONDITION, SourcePosition.NONE);
  }
}
