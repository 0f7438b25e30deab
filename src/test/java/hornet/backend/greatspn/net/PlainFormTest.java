package hornet.backend.greatspn.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.analysis.PropertyAnalysis;
import hornet.backend.greatspn.check.GreatSpnTool;
import hornet.backend.process.ToolJob;
import hornet.backend.verification.CheckContract;
import hornet.base.BackendException;
import hornet.chain.TimeDomain;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the plain net looks like, and that its project reads back to the model's chain. */
class PlainFormTest {
  private static final String QUEUE =
      """
      const lambda = 1/2   const mu = 3   const jobs = 4
      kind K
      net Shop : K {
        arrive: away -> 2*queue  rate lambda  servers all  unless 5*queue
        serve:  2*queue -> done  rate mu      servers 3
        good:   done -> away     priority 1  rate 9
        bad:    done -> broken   priority 1
        mend:   broken -> away   rate 2 * mu
      }
      place shop : K
      init shop: Shop[%s * away]
      reward cost = lambda * sum(x in shop: marks(x, queue))
      """;

  @TempDir private Path folder;

  static LongStream seeds() {
    return LongStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelReadsBack(long seed) {
    for (Model model : List.of(RandomModels.extended(seed), RandomModels.rerating(seed))) {
      ReadBack.assertSameChain(plain(model), model, folder);
    }
  }

  @Test
  void usesGreatSpnsOwnServersInhibitorsPrioritiesAndParameters() {
    Model model = Models.parse(QUEUE.formatted("jobs"));
    assertThat(project(plain(model)))
        .contains("<constant name=\"jobs\" consttype=\"INTEGER\" value=\"4\"")
        .contains("<constant name=\"lambda\" consttype=\"REAL\" value=\"0.5\"")
        .contains("<place name=\"away\" marking=\"jobs\"")
        .contains("name=\"arrive\" type=\"EXP\" delay=\"lambda\" nservers=\"Infinite\"")
        .contains("name=\"serve\" type=\"EXP\" delay=\"mu\" nservers=\"3\"")
        .contains("name=\"good\" type=\"IMM\" weight=\"9.0\" priority=\"1\"")
        .contains("delay=\"2*mu\"")
        .contains("kind=\"INHIBITOR\" tail=\"queue\" head=\"arrive\" mult=\"5\"")
        .contains("expr=\"lambda E{#queue}\"")
        .doesNotContain("guard=");
    ReadBack.assertSameChain(plain(model), model, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jobs", "(2 * jobs + 1)"})
  void oneProjectServesEveryValueOfItsOpenConstants(String tokens) {
    String text = QUEUE.formatted(tokens);
    GreatSpnExport export = plain(Models.parse(text), "jobs", "lambda");
    assertThat(project(export)).contains("<template name=\"jobs\" type=\"INTEGER\"");
    Model other = Models.parse(text.replace("jobs = 4", "jobs = 6").replace("= 1/2", "= 7"));
    ReadBack.assertSameChain(export, other, folder, "jobs=6", "lambda=7");
  }

  @Test
  void theRealToolSetsOpenConstants() {
    GreatSpnExport export = plain(Models.parse(QUEUE.formatted("(2 * jobs)")), "jobs", "lambda");
    String command = "DSPN-Tool -load m -mpar jobs 1 -rpar lambda 2 -epsilon 1e-12 -trg -s";
    ToolJob job =
        new ToolJob(
            GreatSpnTool.GREATSPN,
            export.files("m"),
            List.of(List.of(command.split(" "))),
            List.of());
    String printed = CheckContract.realRunner(GreatSpnTool.GREATSPN).run(job).printed();
    Model model =
        Models.parse(QUEUE.formatted(2).replace("= 1/2", "= 2") + "property c = R{cost}=? [ S ]");
    double cost =
        PropertyAnalysis.using(new FastEngine())
            .withTime(TimeDomain.CONTINUOUS)
            .answer(model)
            .orThrow()
            .answers()
            .get("c")
            .value()
            .doubleValue();
    assertThat(printed)
        .containsPattern(
            "reward_cost: .* = " + String.format(Locale.ROOT, "%.10f", cost).substring(0, 9));
  }

  @Test
  void aConstantThatGreatSpnCannotReadSomewhereIsANumberEverywhereOrElseRefused() {
    Model model =
        Models.parse(
            """
            const share = 1/3   place a   init a: 5
            transition t { in a  rate share }
            reward r = share * count(a) / 7
            """);
    assertThat(project(plain(model))).doesNotContain("name=\"share\"").contains("reward_r");
    assertThat(project(plain(model, "share")))
        .contains("name=\"share\"")
        .doesNotContain("reward_r");
    Model compared =
        Models.parse(
            "const c = 1/3  place a  init a: 5  transition t { in a  guard count(a) > c }");
    assertThatThrownBy(() -> plain(compared, "c"))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("cannot be left open");
  }

  @Test
  void aGuardOnOnePlaceIsAnArcAndAnArcMayReadTheMarking() {
    Model model =
        Models.parse(
            """
            place a, b   init a
            transition fill  { out a  guard count(a) < 3 and count(b) == 0 }
            transition empty { in a: count(a)  out b: count(a)  guard count(b) == 0 }
            transition drain { in b }
            """);
    assertThat(project(plain(model)))
        .contains("kind=\"INHIBITOR\" tail=\"a\" head=\"fill\" mult=\"3\"")
        .contains("kind=\"INPUT\" tail=\"a\" head=\"empty\" mult=\"#a\"")
        .contains("kind=\"OUTPUT\" tail=\"empty\" head=\"b\" mult=\"#a\"")
        .doesNotContain("guard=");
    ReadBack.assertSameChain(plain(model), model, folder);
  }

  @ParameterizedTest
  @CsvSource({"3, true", "100, false"})
  void noWeightReadsTheMarking(int tokens, boolean staysImmediate) {
    Model model =
        Models.parse(
            """
            place stock, asked, left, right   init stock: %d
            transition ask  { in stock  out asked }
            transition this { in asked  out left   priority 1  rate 1 + count(stock) }
            transition that { in asked  priority 1 }
            transition rest { in left  priority 2  rate count(left) }
            """
                .formatted(tokens));
    String project = project(plain(model));
    assertThat(project).doesNotContainPattern("weight=\"[^\"]*#");
    assertThat(project.contains("IMM")).isEqualTo(staysImmediate);
    ReadBack.assertSameChain(plain(model), model, folder);
  }

  @Test
  void whatImmediateFiringsEarnIsAMeasureOfTheProjectAlone() {
    GreatSpnExport export =
        plain(
            Models.parse(
                """
                place a, b   init a
                transition go { in a  out b }  transition back { in b  out a  priority 1  reward r = 2 }
                """));
    assertThat(project(export)).contains("2.0 X{back}");
    assertThat(export.files("m").get(2).text()).doesNotContain("reward_r");
  }

  @Test
  void namesTellApartWhatDiffersAndSayWhichTransitionCuts() {
    Model alike =
        Models.parse(
            """
            kind K   net A : K { a: i1 -> f1 }   net B : K { b: i2 -> f2 }
            place r : K   init r: 2*(A || B)[source]
            """);
    assertThat(project(plain(alike))).contains("name=\"r_f1_par_f2\"", "name=\"r_f1_and_f2\"");
    assertThat(project(plain(Models.example("growing-queue"))))
        .contains("name=\"arrive\"", "name=\"arrive_cut\"", "breaks a bound");
  }

  @ParameterizedTest
  @CsvSource({
    "battle-of-sexes, limit=1000",
    "battle-of-sexes-capped, cap=4000",
    "cluster, n=16",
    "production-lines, lines=3"
  })
  void aLargeChainHasASmallNet(String example, String constant) {
    assertThat(plain(Models.example(example, constant)).files("m"))
        .allMatch(file -> file.text().length() < 200_000);
  }

  private static GreatSpnExport plain(Model model, String... openConstants) {
    return ReadBack.plain(model, Templates.builtIn(), openConstants);
  }

  private static String project(GreatSpnExport export) {
    return export.files("m").get(0).text();
  }
}
