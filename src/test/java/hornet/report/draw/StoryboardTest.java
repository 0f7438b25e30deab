package hornet.report.draw;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.EventSequence;
import hornet.engine.Firing;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.NetLegend;
import hornet.model.State;
import hornet.testing.Models;
import hornet.testing.Svg;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StoryboardTest {
  private final Model model =
      Models.parse("kind K net N : K { t: a -> b } place p : K init p: N[a] + N[2*b]");
  private final State initial = model.initialState();
  private final Firing firing = new FiringRule(model).firings(initial).get(0);
  private final Storyboard storyboard = new Storyboard(model, new NetLegend(model));
  private final Svg before = frame(initial, Optional.empty());
  private final Svg after =
      frame(
          firing.successor(),
          Optional.of(
              new HighlightedStep(
                  initial, EventSequence.of(List.of(firing.event())), firing.successor())));

  @Test
  void stressesATransitionOnlyInTheNetTokenWhereItFired() {
    assertThat(before.all("rect", "fill", NodeShapes.STRESS)).isEmpty();
    assertThat(after.all("rect", "fill", NodeShapes.STRESS)).hasSize(1);
  }

  @Test
  void netsStayWhereTheyAreWhileMarksMove() {
    assertThat(corners(after)).isEqualTo(corners(before));
  }

  private Svg frame(State state, Optional<HighlightedStep> last) {
    return Svg.parse(storyboard.frame(state, last).toString());
  }

  private static List<String> corners(Svg svg) {
    return svg.all("rect").stream()
        .map(r -> r.getAttribute("x") + "," + r.getAttribute("y"))
        .toList();
  }
}
