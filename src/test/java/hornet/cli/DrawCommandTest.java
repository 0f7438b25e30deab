package hornet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.testing.Cli;
import hornet.testing.Svg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawCommandTest {
  private static final String MERGE = "examples/parallel-merge.hornet";

  @TempDir Path folder;

  @Test
  void namesTheFileInAFolderAfterTheModel() throws IOException {
    Path file = folder.resolve("new/parallel-merge.svg");

    assertThat(Cli.run("draw", MERGE, "-o", file.getParent()))
        .isEqualTo(new Cli(0, file + "\n", ""));
    assertThat(Svg.parse(Files.readString(file)).texts()).contains("x || y", "N1 on p");
  }

  @Test
  void drawsANetTermInTheFormatOfTheFilesName() {
    Path file = folder.resolve("both.dot");

    assertThat(Cli.run("draw", MERGE, "--net", "N1 || N2", "-o", file).exit()).isZero();
    assertThat(file).content().startsWith("digraph \"N1 || N2\"").contains("fork", "(i1|i2)");
  }

  @Test
  void drawsTheFirstStepsOfAnInfiniteChain() throws IOException {
    Path file = folder.resolve("queue.svg");

    Cli.run("draw", "examples/growing-queue.hornet", "--no-bounds", "--depth", 1, "-o", file);

    Svg svg = Svg.parse(Files.readString(file));
    assertThat(svg.texts()).contains("queue: P[open + stamp]", "2/7", "1/7", "4/7");
    assertThat(svg.all("rect", "stroke-dasharray", "4 3")).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "a.svg    # --chain            # 3 # too large to draw",
        "a.png    # --depth=1          # 2 # must end in .svg",
        "a.hornet # --depth=1          # 2 # must end in .svg",
        "a.svg    # --format=dot       # 2 # contradicts",
        "a.svg    # --depth=-1         # 2 # must not be negative",
        "a.svg    # --net=Kanbn        # 2 # Kanban",
        "a.svg    # --net=cards        # 2 # a number",
        "a.svg    # --net=loop(Kanban) # 2 # --net",
        "a.svg    # --net=R --chain    # 2 # neither"
      })
  void refusesWithTheCauseAndWritesNothing(String name, String options, int exit, String cause) {
    Stream<Object> head = Stream.of("draw", "examples/kanban.hornet", "-o", folder.resolve(name));

    Cli run = Cli.run(Stream.concat(head, Stream.of(options.split(" "))).toArray());

    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }
}
