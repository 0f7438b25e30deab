package hornet.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.SourceText;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each operator against the net that its definition describes, drawn out in full. */
class NetAlgebraTest {
  private static final String NETS =
      """
      kind K { places pool }
      net A : K { a: i -> m  b: m -> o  rate 2 }
      net B : K { c: s -> f  rate 1  d: s -> f  rate 3 }
      net Primed : K { source s  e: s -> m + m'  sink m' }
      net Pooled : K { source s  sink f  t: s + pool -> f }
      net Twice : K { t: p -> q  rate 1  t: p -> q  rate 2 }
      net Ring : K { t: p -> p }
      net Astral : K { t: "𝑥" -> f }
      net Plane : K { t: "ﬁ" -> g }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          A || B # a: i -> m  b: m -> o rate 2  c: s -> f  d: s -> f rate 3  fork: "(i|s)" -> i + s  join: f + o -> "(f|o)"
          B || B # c: s -> f  d: s -> f rate 3  fork: "(s|s)" -> 2*s  join: 2*f -> "(f|f)"
          Astral || Plane # t: "𝑥" -> f  t: "ﬁ" -> g  fork: "(ﬁ|𝑥)" -> "ﬁ" + "𝑥"  join: f + g -> "(f|g)"
          A >> B # a: i -> m  b: m -> o rate 2  c: o -> f  d: o -> f rate 3
          A >> A # a: i -> m  b: m -> o rate 2  a: o -> m'  b: m' -> o' rate 2
          A >> Primed # a: i -> m  b: m -> o rate 2  e: o -> m'' + m'  sink m'
          Pooled >> Pooled # t: s + pool -> f  t: f + pool -> f'  source s
          xor(A, 5, B, 8) # a: i -> m rate 5  b: m -> o rate 2  c: i -> o rate 2  d: i -> o rate 6
          xor(A, 1, A, 2) # a: i -> m  b: m -> o rate 2  a: i -> m' rate 2  b: m' -> o rate 2
          loop(B) # c: s -> f  d: s -> f rate 3  restart: f -> s  source s  sink f
          union(B, Ring) # c: s -> f  d: s -> f rate 3  t: p -> p
          prefix(Pooled, n) # t: "n.s" + pool -> "n.f"  source "n.s"
          prefix(Ring, 1 + 1) # t: "2.p" -> "2.p"
          remove(A, a) # b: m -> o rate 2  source i
          add_rate(Twice, t, 0.5) # t: p -> q rate 1.5  t: p -> q rate 2.5
          set_rate(Twice, t, 7) # t: p -> q rate 7
          set_channel(B, c, go) # c: s -> f on go  d: s -> f rate 3
          """)
  void givesTheDrawnNet(String term, String body) {
    assertThat(net(term, "")).isEqualTo(net("Drawn", "net Drawn : K { " + body + " }"));
  }

  @Test
  void netsAreValues() {
    assertThat(net("A || B", "")).isEqualTo(net("B || A", ""));
    assertThat(net("union(A, A)", "")).isEqualTo(net("A", ""));
    assertThat(net("add_rate(A, a, 1e-30)", "")).isNotEqualTo(net("A", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          A || Ring # needs nets with both ends
          Ring >> A # needs nets with both ends
          loop(Ring) # needs nets with both ends
          xor(A, 1, set_rate(A, a, 0), 1) # their rates sum to 0
          """)
  void refusesWhatIsUndefined(String term, String reason) {
    assertThatThrownBy(() -> net(term, "")).hasMessageContaining(reason);
  }

  private static Net net(String term, String moreNets) {
    return ModelFiles.parse(Path.of("nets.hornet"), NETS + moreNets, warning -> {})
        .net(new SourceText("term", term), ModelOverrides.NONE);
  }
}
