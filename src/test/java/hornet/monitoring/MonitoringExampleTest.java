package hornet.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes the claims workflow and its log through {@code rates}, a MAPE loop and the exports. */
class MonitoringExampleTest {
  private static final Path EXAMPLE = Path.of("examples/monitoring");
  private static final Path NET = EXAMPLE.resolve("claims.pnml");
  private static final Path LOG = EXAMPLE.resolve("claims.csv");
  private static final Path RATED = EXAMPLE.resolve("claims-rated.pnml");
  private static final Path MODEL = EXAMPLE.resolve("adaptive-claims.hornet");

  @TempDir Path folder;

  @Test
  void theRatedNetIsWhatRatesWrites() {
    Path output = folder.resolve("rated.pnml");
    Cli run = Cli.run("rates", NET, LOG, "-o", output);
    assertThat(run.out())
        .containsPattern("quick review +12 +3/4")
        .containsPattern("request documents +4 +1/4")
        .containsPattern("pay +9 +9/16")
        .contains("12 of 14 traces fit");
    assertThat(run.err()).contains("'call customer' (1 event)");
    assertThat(output).hasSameBinaryContentAs(RATED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.hornet", "out.xml", "out.pnml"})
  void everyOutputLoadsAgainAndGivesTheSameRates(String name) {
    Path output = folder.resolve(name);
    Cli.run("rates", NET, LOG, "-o", output);
    String query = "P=? [F<=7 deadlock]";
    assertThat(Cli.run("analyse", output, "--property", query, "--exact").out()).contains("3/4");
    assertThat(Cli.run("rates", output, LOG).out().lines())
        .containsExactlyInAnyOrderElementsOf(Cli.run("rates", NET, LOG).out().lines().toList());
  }

  @Test
  void takesANetOfAModelAndNeverWritesOverItsInputs() throws IOException {
    assertThat(Cli.run("rates", MODEL, LOG).err()).contains("(Observed, Running)", "--net");
    assertThat(Cli.run("rates", MODEL, LOG, "--net", "Observed").out())
        .isEqualTo(Cli.run("rates", NET, LOG).out());
    Path copy = Files.copy(NET, folder.resolve("net.pnml"));
    assertThat(Cli.run("rates", copy, LOG, "-o", copy).exit()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(NET);
  }

  /**
   * After a claim the loop keeps the net at rate 1, drops the full review at 1/32 (complexity 5)
   * and improves the form at 1/32 (5). So the first change takes 17 claims, and the second 33.
   */
  @Test
  void theLoopNeedsFiftyClaims() {
    Cli run = Cli.run("analyse", MODEL, "--exact", "--json");
    assertThat(run.json().at("/results/claims_until_then/exact").asText()).isEqualTo("50");
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"maude, maude", "prism, prism", "greatspn, PNPRO"})
  void exports(String backend, String extension) {
    Cli run = Cli.run(backend, MODEL, "-o", folder);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(folder.resolve("adaptive-claims." + extension)).content().contains("improve");
  }
}
