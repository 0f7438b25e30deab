package hornet.flat.pnml;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.chain.MarkovChain;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.flat.Flattening;
import hornet.flat.Shapes;
import hornet.flat.net.FlatNet;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.template.Templates;
import hornet.testing.Cli;
import hornet.testing.Models;
import hornet.testing.ReleasedTemplates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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
    FlatNet net = Shapes.flatten(model).net();
    String pnml = PnmlExport.file(net, Templates.builtIn(), w -> {}).text();
    assertThat(stepsOfFile(pnml, net)).isEqualTo(stepsOfModel(net));
  }

  @ParameterizedTest
  @ValueSource(strings = {"batches", "bucket-chain", "philosophers"})
  void theReleasedTemplateSaysTheStepsOfTheWiderLanguageToo(String name, @TempDir Path copies)
      throws IOException {
    FlatNet net =
        Flattening.of(
                Models.example(name),
                new FastEngine(),
                ExplorationOptions.defaults(),
                PnmlExport.OPTIONS)
            .net();
    Templates released = ReleasedTemplates.of(copies, ReleasedTemplates.names("pnml"));
    String pnml = PnmlExport.file(net, released, w -> {}).text();
    assertThat(stepsOfFile(pnml, net)).isEqualTo(stepsOfModel(net));
  }

  @Test
  void anArcToAnotherPlaceIsSeenThoughEveryStateKeepsItsOneSuccessor() throws IOException {
    Model ring =
        Models.parse(
            """
            place a, b, c   init a
            transition ab { in a  out b }  transition bc { in b  out c }  transition ca { in c  out a }
            """);
    FlatNet net = Shapes.flatten(ring).net();
    String pnml = PnmlExport.file(net, Templates.builtIn(), w -> {}).text();
    String wrong = pnml.replace("\"t3\" target=\"p1\"", "\"t3\" target=\"p2\"");
    assertThat(stepsOfFile(wrong, net)).hasSize(3).isNotEqualTo(stepsOfModel(net));
  }

  /** A marking lists the tokens on the flat net's places, and is empty after a cut. */
  private record Step(List<Integer> from, List<Integer> to) {}

  private static Set<Step> stepsOfModel(FlatNet net) {
    return steps(
        Models.explore(net.model()),
        state ->
            state.isTruncated()
                ? List.of()
                : net.places().stream().map(net.marking(state)::count).toList());
  }

  /** Without their names, the places go by their ids: p1 is the flat net's first. */
  private Set<Step> stepsOfFile(String pnml, FlatNet net) throws IOException {
    Path file = folder.resolve("flat.pnml");
    Files.writeString(file, pnml.replaceAll("<name>.*</name>", ""));
    return steps(
        Models.explore(ModelFiles.load(file, ModelOverrides.NONE, warning -> {})),
        state -> {
          NetToken token = state.tokens().support().get(0);
          return token.marks("truncated") > 0
              ? List.of()
              : IntStream.rangeClosed(1, net.places().size())
                  .mapToObj(place -> token.marks("p" + place))
                  .toList();
        });
  }

  private static Set<Step> steps(StateSpace space, Function<State, List<Integer>> marking) {
    Set<Step> steps = new HashSet<>();
    MarkovChain chain = space.chain();
    for (int state = 0; state < space.size(); state++) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        State target = space.state(chain.target(edge));
        steps.add(new Step(marking.apply(space.state(state)), marking.apply(target)));
      }
    }
    return steps;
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
