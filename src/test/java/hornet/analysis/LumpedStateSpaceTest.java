package hornet.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hornet.chain.TimeDomain;
import hornet.chain.numeric.ProvenValue;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.model.Property;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LumpedStateSpaceTest {
  private static final PropertyAnalysis ANALYSIS = PropertyAnalysis.using(new FastEngine());

  @ParameterizedTest
  @EnumSource(TimeDomain.class)
  void equalSwitchesBecomeTheirCount(TimeDomain time) {
    int n = 8;
    String transitions =
        IntStream.range(0, n)
            .mapToObj(i -> "up#: off# -> on# rate 0.3  down#: on# -> off#".replace("#", "" + i))
            .collect(joining("\n"));
    String off = IntStream.range(0, n).mapToObj(i -> "off" + i).collect(joining(" + "));
    String on =
        IntStream.range(0, n).mapToObj(i -> "marks(x, on" + i + ")").collect(joining(" + "));
    Model model =
        Models.parse(
            "kind K  net N : K {"
                + transitions
                + "}  place p : K  init p: N["
                + off
                + "]"
                + "  reward lit = sum(x in p: "
                + on
                + ")  property early = R{lit}=? [I=2]");
    PropertyResults results = ANALYSIS.withTime(time).withReduction(true).answer(model);
    assertThat(results.states()).hasValue(1 << n);
    assertThat(results.blocks()).hasValue(n + 1);
  }

  /** One property at a time, so that there is more to lump. */
  @ParameterizedTest
  @EnumSource(TimeDomain.class)
  void changesNoAnswerOfRandomModels(TimeDomain time) {
    PropertyAnalysis analysis = ANALYSIS.withTime(time);
    int smaller = 0;
    for (int seed = 0; seed < 12; seed++) {
      Model model = RandomModels.model(seed);
      PropertyResults whole = analysis.answer(model).orThrow();
      for (Property property : model.properties()) {
        PropertyResults reduced =
            analysis.withReduction(true).answer(model.withProperties(List.of(property))).orThrow();
        QueryAnswer expected = whole.answers().get(property.name());
        assertAgree(reduced.answers().get(property.name()).value(), expected.value());
        assertAgree(reduced.answers().get(property.name()).cut(), expected.cut());
        smaller += reduced.blocks().getAsInt() < reduced.states().getAsInt() ? 1 : 0;
      }
    }
    assertThat(smaller).isGreaterThan(40);
  }

  private static void assertAgree(ProvenValue actual, ProvenValue expected) {
    assertThat(actual.doubleValue()).isCloseTo(expected.doubleValue(), withinPercentage(2e-7));
  }
}
