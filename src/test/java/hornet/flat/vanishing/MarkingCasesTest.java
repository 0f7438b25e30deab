package hornet.flat.vanishing;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Multiset;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkingCasesTest {
  private static final List<FlatPlace> PLACES =
      Models.parse("place a, b, c, d").places().stream().<FlatPlace>map(FlatPlace::black).toList();

  private static List<Multiset<FlatPlace>> markings(long seed) {
    Random random = new Random(seed);
    List<Multiset<FlatPlace>> markings = new ArrayList<>();
    while (markings.size() < 200) {
      Multiset.Builder<FlatPlace> marking = Multiset.builder();
      PLACES.forEach(place -> marking.add(place, random.nextInt(5)));
      markings.add(marking.build());
    }
    return markings;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void eachMarkingIsInOneCaseWhichHasItsResult(int seed) {
    Function<ToIntFunction<FlatPlace>, Integer> function =
        tokens -> {
          int first = tokens.applyAsInt(PLACES.get(0));
          return (first + seed * tokens.applyAsInt(PLACES.get(1 + first % 3))) % 4;
        };
    MarkingCases<Integer> cases = new MarkingCases<>(function);
    markings(seed).forEach(cases::add);
    List<MarkingCases.Case<Integer>> all = cases.toList();
    for (Multiset<FlatPlace> marking : markings(seed)) {
      assertThat(all)
          .filteredOn(some -> FlatConditions.holdsIn(some.where(), marking))
          .map(MarkingCases.Case::result)
          .containsExactly(function.apply(marking::count));
    }
  }

  @Test
  void theFunctionRunsOnceForWhatItReadsAndAThresholdMakesTwoCases() {
    AtomicInteger runs = new AtomicInteger();
    MarkingCases<Boolean> cases =
        new MarkingCases<>(
            tokens -> {
              runs.incrementAndGet();
              return tokens.applyAsInt(PLACES.get(2)) > 1;
            });
    markings(1).forEach(cases::add);
    assertThat(runs).hasValue(5);
    assertThat(cases.toList()).hasSize(2);
  }
}
