package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String QUEUE = "examples/growing-queue.hornet";

  @TempDir Path folder;

  @Test
  void givesTheCommandsThatReproduceIt() throws IOException {
    Path model = Files.copy(Path.of(QUEUE), folder.resolve("my queue.hornet"));

    Cli run =
        Cli.run(
            "report",
            model,
            "--const",
            "parcels=2",
            "--time=continuous",
            "--no-verify",
            "-o",
            folder);

    assertThat(run.exit()).isZero();
    assertThat(folder.resolve("my queue.html"))
        .content()
        .contains("hornet verify '" + model + "' --const parcels=2 --time continuous</pre>")
        .contains("No backend was run, as asked.", "const stamps = 2");
  }

  @Test
  void showsTheRunThatSimulatePlays() throws IOException {
    String fleet = "examples/fleet.hornet";
    Cli.run("report", fleet, "--seed", 5, "--steps", 6, "--no-verify", "-o", folder);
    List<String> states =
        Pattern.compile("<figcaption><code>(.*)</code>")
            .matcher(Files.readString(folder.resolve("fleet.html")))
            .results()
            .map(match -> match.group(1))
            .toList();

    assertThat(states).hasSize(7);
    assertThat(Cli.run("simulate", fleet, "--seed", 5, "--steps", 6).out())
        .containsSubsequence(states);
  }

  @Test
  void anInfiniteModelGetsAllThatNeedsNoWholeChain() {
    Cli run =
        Cli.run("report", QUEUE, "--no-bounds", "--max-states", 3000, "--steps", 3, "-o", folder);

    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("no chain", "leaves 1 of its properties unanswered");
    assertThat(folder.resolve("growing-queue.html"))
        .content()
        .containsOnlyOnce("No answer:")
        .contains("kept growing", "no whole chain", "<b>3</b>", "--no-bounds --max-states 3000");
  }

  @Test
  void refusesBadOptionsBeforeItWrites() {
    assertThat(Cli.run("report", QUEUE, "--steps", -1, "-o", folder).exit()).isEqualTo(2);
    assertThat(Cli.run("report", QUEUE, "-o", folder.resolve("a.pdf")).err()).contains(".html");
    assertThat(folder).isEmptyDirectory();
  }
}
