package hornet.model;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.StateSpace;
import hornet.testing.Models;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NetLegendTest {
  @Test
  void aNetGoesByItsDeclarationOrItsCallAndOtherwiseByANumberThatIsExplained() {
    Model model =
        Models.parse(
            """
            kind K  place p : K  const two = 2
            net Part(n) : K { work: a -> b  rate n  on go }
            net Slow : K = Part(1)
            net bare(x: K) : K = remove(x, work)
            init p: Part(two)
            transition choose { in p: Part(2)  for n in {1, 1/3}  out p: Part(n) }
            transition strip { in p: Slow  out p: bare(Slow) }
            transition tune { in p: Part(1/3)  out p: set_rate(Part(2), work, 7) }
            """);
    StateSpace space = Models.explore(model);
    NetLegend legend = new NetLegend(model);
    assertThat(IntStream.range(0, space.size()).mapToObj(i -> legend.state(space.state(i))))
        .containsExactlyInAnyOrder(
            "p: Part(2)[]", "p: Slow[]", "p: Part(1/3)[]", "p: bare(Slow)[]", "p: K#1[]");
    assertThat(legend.lines()).containsExactly("K#1 = Slow with work at 7");
  }
}
