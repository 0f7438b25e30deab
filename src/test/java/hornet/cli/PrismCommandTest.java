package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrismCommandTest {
  /** Two firings lead to one successor, and only one of them earns. */
  private static final String RACE =
      """
      place a, b
      transition paid { in a  out b  rate 1  reward pay = 8 }
      transition free { in a  out b  rate 3 }
      init a
      reward pay = 5 * count(b)
      property total = R{pay}=? [ F deadlock ]
      """;

  @TempDir Path folder;

  @Test
  void theExplicitFilesListTheChainItsLabelsAndItsRewards() throws IOException {
    assertThat(export(RACE, "--explicit").exit()).isZero();
    assertThat(file("m.tra")).hasContent("2 2\n0 1 1\n1 1 1\n");
    assertThat(file("m.sta")).hasContent("(s)\n0:(0)\n1:(1)\n");
    assertThat(file("m.lab"))
        .hasContent("0=\"init\" 1=\"deadlock\" 2=\"total_goal\"\n0: 0\n1: 1 2");
    assertThat(file("m.srew")).content().contains("\"pay\"").endsWith("\n2 1\n1 5\n");
    assertThat(file("m.trew")).content().endsWith("\n2 1\n0 1 2\n");
    assertThat(file("m.states.txt")).content().endsWith("\n0\ta: 1\n1\tb: 1\n");
  }

  @Test
  void inContinuousTimeTheRatesStandAndAFiringEarnsTheSame() throws IOException {
    export(RACE, "--explicit", "--time", "continuous");
    assertThat(file("m.tra")).hasContent("2 2\n0 1 4\n1 1 1\n");
    assertThat(file("m.trew")).content().endsWith("\n0 1 2\n");
  }

  @Test
  void theTableSpellsOutTheNetsThatHaveNoName() {
    Cli.run("prism", "--explicit", "examples/parallel-merge.hornet", "-o", file(""));
    assertThat(file("parallel-merge.states.txt"))
        .content()
        .containsPattern("(?s)\t\\S+ \\w+#1\\[.*\n# \\w+#1 = \\{ ");
  }

  @Test
  void reducingKeepsWhatThePropertiesUseAndNothingElse() throws IOException {
    String switches =
        """
        kind Panel
        net N : Panel { a: a0 -> a1  b: b0 -> b1  c: c0 -> c1 }
        place wall : Panel
        init wall: N[a0 + b0 + c0]
        label first = count(x in wall: marks(x, a1) == 1) == 1
        reward lit = sum(x in wall: marks(x, a1) + marks(x, b1) + marks(x, c1))
        """;
    export(switches + "property p = R{lit}=? [ I=2 ]", "--explicit", "--reduce");
    assertThat(file("m.tra")).hasContent("4 4\n0 1 1\n1 2 1\n2 3 1\n3 3 1\n");
    assertThat(file("m.lab")).content().doesNotContain("first");
    export(switches, "--explicit", "--reduce");
    assertThat(file("m.tra")).content().startsWith("6 ");
    assertThat(file("m.lab")).content().contains("first");
    Cli counting = export(switches + "property p = filter(count, first)", "--explicit", "--reduce");
    assertThat(counting.exit()).isEqualTo(ExitCode.BACKEND);
    assertThat(counting.err()).contains("leave out --reduce");
  }

  @Test
  void rewardFilesThatWouldShadowTheNewOnesAreNamed() throws IOException {
    assertThat(export(RACE, "--explicit").err()).isEmpty();
    assertThat(export(RACE + "reward steps = 1", "--explicit").err()).contains("m.srew, m.trew");
    assertThat(file("m2.srew")).exists();
  }

  /** Each line has two models with their numbers of rewards, which are exported in turn. */
  @ParameterizedTest
  @CsvSource({
    "m2, 1, m, 2, m2.srew",
    "m, 2, m2, 1, m2.srew",
    "m, 2, m2, 0, m2.srew",
    "m, 2, m3, 1, m3.srew",
    "m2, 2, m, 2, m2.srew",
    "m1, 2, m, 11, m1.srew",
    "m, 1, m2, 1,",
    "m1, 2, m2, 2,",
    "m, 2, m, 2,"
  })
  void noExportSharesARewardFileWithAnotherModel(
      String first, int itsRewards, String second, int rewards, @Nullable String shared)
      throws IOException {
    assertThat(exportWithRewards(first, itsRewards).exit()).isZero();
    Cli run = exportWithRewards(second, rewards);
    if (shared == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(run.err()).contains(shared, "both of " + second + " and of " + first);
      assertThat(file(second + ".tra")).doesNotExist();
    }
  }

  private Cli exportWithRewards(String name, int rewards) throws IOException {
    StringBuilder model = new StringBuilder("place p  init p");
    IntStream.range(0, rewards).forEach(i -> model.append("  reward r" + i + " = 1"));
    Path source = Files.writeString(folder.resolve(name + ".hornet"), model);
    return Cli.run("prism", source, "--explicit", "-o", file(""));
  }

  @Test
  void aRateThatNoDoubleHoldsIsRefusedAndTheLastExportStays() throws IOException {
    export(RACE, "--explicit");
    String tiny = "place a, b  init a  transition t { in a  out b  rate 1e-400 }";
    Cli run = export(tiny, "--explicit", "--time", "continuous");
    assertThat(run.exit()).isEqualTo(ExitCode.BACKEND);
    assertThat(run.err()).contains("1.0e-400");
    assertThat(file("m.tra")).hasContent("2 2\n0 1 1\n1 1 1\n");
  }

  private Cli export(String model, String... options) throws IOException {
    Path source = Files.writeString(folder.resolve("m.hornet"), model);
    return Cli.run(
        Stream.concat(Stream.of("prism", source, "-o", file("")), Stream.of(options)).toArray());
  }

  private Path file(String name) {
    return folder.resolve("out").resolve(name);
  }
}
