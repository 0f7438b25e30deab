package hornet.backend.greatspn.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.greatspn.check.GreatSpnCheck;
import hornet.backend.greatspn.check.GreatSpnTool;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.CheckContract;
import hornet.base.BadInputException;
import hornet.chain.TimeDomain;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.ReleasedTemplates;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's copies of the first release's templates, beside today's built-in ones. */
class ReleasedGreatSpnTemplatesTest {
  private static final Model WITH_CONSTANTS =
      Models.parse(
          """
          const n = 2   const fast = 2/3
          kind K   net N : K { t: a -> b rate fast   u: b -> a on go }
          place p : K   place coins   init p: N[n * a]   init coins: n
          transition t { in p: x  out p: add_rate(x, u, 1)  sync x.go  in coins  rate n * fast }
          transition mint { out coins  reward r = fast }
          bound count(coins) <= 3   bound x in K: rate(x, u) <= 3
          reward r = n - count(coins)
          """);

  private static final Model WITH_WEIGHTS =
      Models.parse(
          """
          place a, b, c   init a
          transition go { in a  out b }
          transition back { in b  out a  priority 1  rate 3 }
          transition on { in b  out c  priority 1 }
          """);

  @TempDir private Path folder;
  @TempDir private Path output;

  /** Each alone, all but each, and all together. */
  static Stream<List<String>> copies() {
    List<String> all = ReleasedTemplates.names("greatspn");
    Stream<List<String>> allButOne =
        all.stream().map(kept -> all.stream().filter(name -> !name.equals(kept)).toList());
    return Stream.of(all.stream().map(List::of), allButOne, Stream.of(all)).flatMap(some -> some);
  }

  @ParameterizedTest
  @MethodSource("copies")
  void writeWhatTheyCouldAndAreRightOrRefusedOnTheRest(List<String> copies) {
    Templates templates = ReleasedTemplates.of(folder, copies);
    ReadBack.assertSameChain(ReadBack.plain(WITH_CONSTANTS, templates), WITH_CONSTANTS, output);
    if (copies.contains("greatspn/project.vm")) {
      assertRefused(() -> ReadBack.plain(WITH_WEIGHTS, templates));
    } else {
      ReadBack.assertSameChain(ReadBack.plain(WITH_WEIGHTS, templates), WITH_WEIGHTS, output);
    }
    if (copies.contains("greatspn/project.vm") || copies.contains("greatspn/net.vm")) {
      assertRefused(() -> ReadBack.plain(WITH_CONSTANTS, templates, "fast"));
    }
  }

  @ParameterizedTest
  @MethodSource("copies")
  void theRealSolversReadWhatTheyWrite(List<String> copies) {
    ToolRunner runner = CheckContract.realRunner(GreatSpnTool.GREATSPN);
    CheckContext context =
        new CheckContext(
            Models.explore(WITH_CONSTANTS),
            TimeDomain.CONTINUOUS,
            ReleasedTemplates.of(folder, copies),
            runner);
    for (GreatSpnCheck check : List.of(GreatSpnCheck.PLAIN, GreatSpnCheck.COLOURED)) {
      assertThat(check.verdict(context).toString()).startsWith("agrees");
    }
  }

  private static void assertRefused(Runnable export) {
    assertThatThrownBy(export::run)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("start from a new copy");
  }
}
