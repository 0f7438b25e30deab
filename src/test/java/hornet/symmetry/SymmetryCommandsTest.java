package hornet.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hornet.analysis.PropertyAnalysis;
import hornet.analysis.WitnessPath;
import hornet.api.Analyser;
import hornet.api.HornetModel;
import hornet.engine.ExplorationOptions;
import hornet.engine.diagnosis.ExamplePaths;
import hornet.engine.fast.FastEngine;
import hornet.engine.rule.FiringRule;
import hornet.model.Model;
import hornet.model.State;
import hornet.testing.Cli;
import hornet.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetryCommandsTest {
  private static final String SWITCHES =
      """
      const n = 3
      for i in 1..n {
        place off[i], half[i], on[i]  init off[i]
        transition up[i] { in off[i]  out half[i] }
        transition catch[i] { in half[i]  out on[i]  priority 1  rate 2  reward cost = 1 }
        transition slip[i] { in half[i]  out off[i]  priority 1 }
        transition down[i] { in on[i]  out off[i]  rate 1/2 }
      }
      def lit = sum(i in 1..n: count(on[i]))
      label all = lit == n
      label first = count(on[1]) == 1
      property soon = P=? [ F<=6 all ]
      property cost = R{cost}=? [ F all ]
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("model.hornet"), text);
  }

  @Test
  void fortySwitchesHaveFortyOneOrbits() throws IOException {
    Cli run = Cli.run("explore", file(SWITCHES), "--const", "n=40", "--symmetry", "--json");
    assertThat(run.json().get("states").asInt()).isEqualTo(41);
    assertThat(run.err()).containsOnlyOnce("\n").contains("symmetry: 8.1e47 renamings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--engine=fast", "--engine=reference", "--reduce"})
  void fractionsAndCutsAreThoseOfTheWholeChain(String option) throws IOException {
    Path model =
        file(
            SWITCHES
                + """
                place spare  bound count(spare) <= 1
                transition waste { out spare  rate lit / 10 }
                property most = filter(max, P=? [ X lit == 2 ], lit == 1)
                """);
    JsonNode whole = Cli.run("analyse", model, "--exact", "--json").json();
    JsonNode orbits = Cli.run("analyse", model, "--exact", "--json", "--symmetry", option).json();
    assertThat(orbits.get("results")).isEqualTo(whole.get("results")).hasSize(3);
    assertThat(orbits.get("states").asInt()).isEqualTo(9);
  }

  @Test
  void aQueryThatCountsStatesIsAnsweredOnAllOfThem() throws IOException {
    Cli run =
        Cli.run(
            "analyse",
            file(SWITCHES),
            "--property",
            "filter(count, lit == 1)",
            "--symmetry",
            "--json");
    assertThat(run.json().get("results").elements().next().get("value").asDouble()).isEqualTo(3);
    assertThat(run.err()).contains("symmetry: none", "tells all states apart");
  }

  @Test
  void aWitnessIsAPathOfTheModelWithItsOwnProbability() {
    Model model =
        Models.parse(SWITCHES.replace("init off[i]", "") + "init off[1]  init off[2]  init on[3]");
    ExplorationOptions options = ExplorationOptions.defaults();
    PropertyAnalysis analysis = PropertyAnalysis.using(new FastEngine()).withWitnesses(true);
    WitnessPath whole = witness(analysis, model);
    WitnessPath path =
        witness(analysis.withExploration(options.withSymmetry(ModelSymmetry.of(model))), model);
    assertThat(path.start()).isEqualTo(model.initialState());
    State state = path.start();
    for (WitnessPath.Step step : path.steps()) {
      assertThat(ExamplePaths.between(new FiringRule(model), state, step.state()))
          .contains(step.events());
      state = step.state();
    }
    assertThat(state).isEqualTo(whole.steps().get(whole.steps().size() - 1).state());
    assertThat(path.probability().doubleValue())
        .isCloseTo(whole.probability().doubleValue(), Offset.offset(1e-12));
  }

  private static WitnessPath witness(PropertyAnalysis analysis, Model model) {
    return analysis.answer(model).answers().get("soon").witness().orElseThrow();
  }

  @Test
  void anErrorIsShownOnAPathOfTheModel() throws IOException {
    Path model =
        file(
            """
            for i in 1..3 {
              place a[i], b[i]
              transition go[i] { in a[i]  out b[i] }
              transition fail[i] { in b[i]  rate -count(b[i]) }
            }
            init a[2]
            """);
    Cli whole = Cli.run("explore", model);
    assertThat(whole.err()).contains("fail[2]");
    assertThat(Cli.run("explore", model, "--symmetry").err()).endsWith(whole.err());
  }

  @Test
  void anExportListsOrbitsAndOnlyTheLabelsThatTheyKeep() throws IOException {
    assertThat(exported(SWITCHES, ".states.txt").lines().filter(l -> !l.startsWith("#")))
        .hasSize(4);
    assertThat(exported(SWITCHES, ".lab")).contains("\"all\"").doesNotContain("first");
    String unasked = SWITCHES.replaceAll("property.*", "");
    assertThat(exported(unasked, ".states.txt").lines().filter(l -> !l.startsWith("#"))).hasSize(6);
    assertThat(exported(unasked, ".lab")).contains("first");
    assertThat(Cli.run("prism", file(SWITCHES), "--symmetry", "-o", folder).err())
        .contains("--explicit");
  }

  private String exported(String text, String ending) throws IOException {
    Path out = Files.createTempDirectory(folder, "export");
    assertThat(Cli.run("prism", file(text), "--explicit", "--symmetry", "-o", out).exit()).isZero();
    return Files.readString(out.resolve("model" + ending));
  }

  @Test
  void theApiHasItToo() {
    HornetModel model = HornetModel.parse("switches", SWITCHES);
    Analyser analyser = Analyser.standard().withSymmetry(true);
    assertThat(analyser.explore(model).states()).isEqualTo(4);
    assertThat(analyser.describeSymmetry(model)).startsWith("6 renamings");
    assertThat(analyser.answer(model, "S=? [ first ]").value())
        .isCloseTo(Analyser.standard().answer(model, "S=? [ first ]").value(), Offset.offset(1e-9));
  }
}
