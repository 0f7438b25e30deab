package hornet.backend.maude.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.maude.check.MaudeCheckTest;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BadInputException;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.ReleasedTemplates;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's copies of the first release's templates, beside today's built-in ones. */
class ReleasedMaudeTemplatesTest {
  private static final Model PLAIN =
      Models.parse(
          """
          kind K   net N : K { t: a -> b rate 2   u: b -> a on go }
          place p, q : K   place coins   init p: 2*N[a]
          transition move { in p: 2*x  out q: x  out coins  sync x.go  reward r = 3 }
          transition split { in q: x  out p: x + add_rate(x, t, 1)  guard rate(x, t) < 4 }
          bound count(coins) <= 1
          label away = count(x in q: marks(x, a) > 0) > 0
          """);

  private static final Model WIDER =
      Models.parse(
          """
          kind K   net N : K { t: a -> b servers all unless 2*b   u: b -> a on go }
          place p : K   init p: N[2*a + b]
          transition reset { take x in p  out p: x  sync x.go  priority 1  guard count(p) == 1 }
          """);

  private static final Set<String> OUTDATED =
      Set.of("maude/check.vm", "maude/drawing.vm", "maude/firing.vm", "maude/model.vm");

  @TempDir private Path folder;

  /** Each alone, all but each of those that changed, and all together. */
  static Stream<List<String>> copies() {
    List<String> all = ReleasedTemplates.names("maude");
    Stream<List<String>> allButOne =
        Stream.concat(OUTDATED.stream().sorted(), Stream.of("maude/marks.vm"))
            .map(kept -> all.stream().filter(name -> !name.equals(kept)).toList());
    return Stream.of(all.stream().map(List::of), allButOne, Stream.of(all)).flatMap(some -> some);
  }

  @ParameterizedTest
  @MethodSource("copies")
  void writeWhatTheyCouldAndAreRightOrRefusedOnTheRest(List<String> copies) {
    Templates templates = ReleasedTemplates.of(folder, copies);
    assertThat(MaudeCheckTest.verdict(PLAIN, templates).status()).isEqualTo(VerdictStatus.AGREES);
    if (copies.stream().anyMatch(OUTDATED::contains)) {
      assertThatThrownBy(() -> MaudeCheckTest.verdict(WIDER, templates))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("start from a new copy");
    } else {
      assertThat(MaudeCheckTest.verdict(WIDER, templates).status()).isEqualTo(VerdictStatus.AGREES);
    }
  }
}
