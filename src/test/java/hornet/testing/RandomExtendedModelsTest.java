package hornet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.Firing;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringRule;
import hornet.model.LanguageFeature;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.State;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The first seeds of the extended and the re-rating series, which other tests rely on. */
class RandomExtendedModelsTest {
  private static final List<Model> EXTENDED =
      LongStream.range(0, 24).mapToObj(RandomModels::extended).toList();

  @Test
  void everyFeatureIsUsed() {
    assertThat(EXTENDED.stream().flatMap(model -> model.features().stream()))
        .contains(LanguageFeature.values());
  }

  @Test
  void someStartInAVanishingStateAndSomeLoopThere() {
    assertThat(EXTENDED).anyMatch(model -> new FiringRule(model).isVanishing(model.initialState()));
    assertThat(EXTENDED).anyMatch(RandomExtendedModelsTest::startsOnAVanishingLoop);
  }

  @Test
  void mostReratingModelsReachSeveralNetsWithTakeAndWithout() {
    List<StateSpace> adaptive =
        LongStream.range(0, 16)
            .mapToObj(seed -> Models.explore(RandomModels.rerating(seed)))
            .filter(space -> nets(space) > 2)
            .toList();
    assertThat(adaptive).hasSizeGreaterThan(11);
    assertThat(adaptive)
        .extracting(space -> space.model().features().contains(LanguageFeature.TAKEN_TOKENS))
        .contains(true, false);
  }

  private static boolean startsOnAVanishingLoop(Model model) {
    FiringRule rule = new FiringRule(model);
    State start = model.initialState();
    return rule.isVanishing(start)
        && rule.firings(start).stream()
            .map(Firing::successor)
            .filter(rule::isVanishing)
            .flatMap(next -> rule.firings(next).stream())
            .anyMatch(back -> back.successor().equals(start));
  }

  private static long nets(StateSpace space) {
    return IntStream.range(0, space.size())
        .mapToObj(space::state)
        .flatMap(state -> state.tokens().support().stream())
        .map(NetToken::net)
        .distinct()
        .count();
  }
}
