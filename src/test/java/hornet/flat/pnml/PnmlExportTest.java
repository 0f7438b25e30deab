package hornet.flat.pnml;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.engine.StateSpace;
import hornet.flat.Shapes;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.model.State;
import hornet.template.Templates;
import hornet.testing.Cli;
import hornet.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PnmlExportTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"solo-comes-and-goes", "racing-pairs", "weightless-arc", "shared-picks"})
  void ordinaryArcsAloneGiveTheSameStatesAndSteps(String name) throws IOException {
    Model model = Shapes.model(name);
    Path file = folder.resolve("flat.pnml");
    Files.writeString(
        file, PnmlExport.file(Shapes.flatten(model).net(), Templates.builtIn(), w -> {}).text());
    StateSpace plain = Models.explore(ModelFiles.load(file, ModelOverrides.NONE, warning -> {}));
    assertThat(degrees(plain)).containsExactly(degrees(Models.explore(model)));
  }

  /** For each state before a cut, its number of successors that are before a cut too; sorted. */
  private static long[] degrees(StateSpace space) {
    return IntStream.range(0, space.size())
        .filter(state -> !isCut(space.state(state)))
        .mapToLong(
            state ->
                IntStream.range(space.chain().rowStart(state), space.chain().rowEnd(state))
                    .filter(edge -> !isCut(space.state(space.chain().target(edge))))
                    .count())
        .sorted()
        .toArray();
  }

  private static boolean isCut(State state) {
    return state.isTruncated()
        || state.tokens().support().stream().anyMatch(token -> token.marks("truncated") > 0);
  }

  @Test
  void constantRatesReadBackExactlyWhateverTheNames() {
    Cli flatten = Cli.run("flatten", "examples/awkward-names.hornet", "-o", folder, "--json");
    assertThat(flatten.json().get("counters").asInt()).isEqualTo(5);
    assertThat(flatten.err()).doesNotContain("warning");
    Model plain =
        ModelFiles.load(folder.resolve("awkward-names.pnml"), ModelOverrides.NONE, w -> {});
    assertThat(exitRates(Models.explore(plain)))
        .isEqualTo(exitRates(Models.explore(Models.example("awkward-names"))));
  }

  private static Object exitRates(StateSpace space) {
    return IntStream.range(0, space.size()).mapToObj(space.chain()::exitRate).sorted().toList();
  }

  @Test
  void whatAPlainNetCannotSayIsAWarning() {
    Cli flatten = Cli.run("flatten", "examples/growing-queue.hornet", "-o", folder);
    assertThat(flatten.err()).contains("depend on the marking", "one truncated state");
  }

  @Test
  void itReplacesItsOwnFileButNoNetOfTheUser() throws IOException {
    Path file = folder.resolve("net.pnml");
    assertThat(Cli.run("flatten", "examples/kanban.hornet", "-o", file).exit()).isZero();
    assertThat(Cli.run("flatten", "examples/fleet.hornet", "--projection", "-o", file).exit())
        .isZero();
    assertThat(file).content().contains("NOT those of the model");
    Files.writeString(file, "<pnml/>");
    assertThat(Cli.run("flatten", "examples/kanban.hornet", "-o", file).exit()).isEqualTo(2);
    assertThat(file).hasContent("<pnml/>");
  }
}
