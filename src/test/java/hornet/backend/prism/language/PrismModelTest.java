package hornet.backend.prism.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.backend.prism.check.PrismCheck;
import hornet.backend.prism.check.PrismTool;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.CheckContract;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.BackendException;
import hornet.base.OutputFile;
import hornet.chain.TimeDomain;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.flat.Shapes;
import hornet.model.Model;
import hornet.projection.SystemNetProjection;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrismModelTest {
  private static final String RING =
      """
      const n = %d
      kind K
      net N : K { for i in 0..n - 1 { t[i]: a[i] -> a[mod(i + 1, n)] } }
      place p : K
      init p: N[%d * a[0]]
      """;

  private static PrismModel export(Model model, TimeDomain time, String... open) {
    return PrismModel.of(
        model,
        time,
        Templates.builtIn(),
        new FastEngine(),
        ExplorationOptions.defaults(),
        List.of(open));
  }

  private static String text(Model model, TimeDomain time, String... open) {
    return export(model, time, open).files().get(0).text();
  }

  /** Holds the chain, labels and rewards that the text stands for against the engine's. */
  static void assertRight(Model model, Templates templates) {
    StateSpace space =
        new FastEngine().explore(model.withProperties(List.of()), ExplorationOptions.defaults());
    for (TimeDomain time : TimeDomain.values()) {
      Verdict verdict =
          PrismCheck.LANGUAGE.verdict(
              new CheckContext(space, time, templates, PrismInterpreter.runner()));
      assertThat(verdict.status()).as("%s: %s", time, verdict).isEqualTo(VerdictStatus.AGREES);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "asks-for-more-than-it-picks",
        "limited-by-nets",
        "nothing",
        "shared-picks",
        "solo-comes-and-goes",
        "weightless-arc"
      })
  void theTextOfAnAwkwardModelHasItsChain(String name) {
    assertRight(Shapes.model(name), Templates.builtIn());
  }

  static Stream<Named<Model>> randomModels() {
    return LongStream.of(1, 3, 4, 6)
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                    Named.of("extended " + seed, RandomModels.extended(seed)),
                    Named.of("rerating " + seed, RandomModels.rerating(seed))));
  }

  @ParameterizedTest
  @MethodSource("randomModels")
  void theTextOfARandomModelHasItsChain(Model model) {
    assertRight(model, Templates.builtIn());
  }

  @ParameterizedTest
  @CsvSource({"battle-of-sexes, limit=1000", "battle-of-sexes-capped, cap=4000", "cluster, n=16"})
  void ratesThatAdaptAndCountsThatGrowAreVariables(String name, String constant) {
    for (TimeDomain time : TimeDomain.values()) {
      assertThat(text(Models.example(name, constant), time)).hasSizeLessThan(6_000);
    }
  }

  @Test
  void theManualShowsTheWholeFileOfTheGame() throws IOException {
    String text = text(Models.example("battle-of-sexes"), TimeDomain.DISCRETE);
    assertThat(Files.readString(Path.of("docs/prism.md"))).contains(text.replace("\n\n", "\n"));
  }

  @ParameterizedTest
  @EnumSource
  void oneFileServesEachValueOfAnOpenConstant(TimeDomain time) {
    String text = text(Models.example("kanban", "cards=5"), time, "cards");
    assertThat(text).contains("const int cards;");
    assertThat(new PrismInterpreter(text, Map.of("cards", 1.0)).size()).isEqualTo(160);
  }

  @Test
  void aRateOfZeroDisablesTheOnlyTransition() {
    Model model = Models.parse("const r = 1  place p  init p  transition t { in p  rate r }");
    String text = text(model, TimeDomain.DISCRETE, "r");
    assertThat(new PrismInterpreter(text, Map.of("r", 0.0)).size()).isOne();
    assertThat(new PrismInterpreter(text, Map.of("r", 0.5)).size()).isEqualTo(2);
  }

  @Test
  void aConstantThatOnlyThePropertiesUseIsDeclaredWithThem() {
    Model model =
        Models.parse(
            """
            const lambda = 0.5  const T = 3  const k = 2  const rate = 4
            place p  init p: k  transition t { in p  rate lambda * rate }
            property done = P=? [ F[k, T] count(p) == 0 ]
            """);
    List<OutputFile> files = export(model, TimeDomain.CONTINUOUS, "T").files();
    assertThat(files.get(0).text())
        .contains(
            "const double lambda = 0.5;", "const int k = 2;", "rate_2 = 4; // the model's rate")
        .doesNotContain(" T;");
    assertThat(files.get(1).text())
        .containsPattern("const \\w+ T;")
        .containsOnlyOnce("\nconst ")
        .contains("F[k,T]");
  }

  /** With two marks there is a formula for each transition, and more than PRISM is given. */
  @ParameterizedTest
  @CsvSource({"1, 15", "2, 105"})
  void theFileOfARingGrowsAsTheRingDoes(int marks, int length) {
    int small = text(Models.parse(RING.formatted(length, marks)), TimeDomain.DISCRETE).length();
    assertThat(text(Models.parse(RING.formatted(4 * length, marks)), TimeDomain.DISCRETE))
        .hasSizeLessThan(5 * small);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.3 - 0.1*count(p)",
        "0.3 - c*count(p)",
        "0.1/(4 - count(p)) - c*count(p)/3 + c - 0.1"
      })
  void aRewardThatCancelsIsExactlyZero(String reward) {
    Model model =
        Models.parse(
            "const c = 0.1  place q, p  init q: 3  transition t { in q  out p }  reward r = "
                + reward);
    double[] rewards =
        new PrismInterpreter(text(model, TimeDomain.DISCRETE), Map.of()).stateRewards();
    assertThat(rewards[3]).isZero();
    assertRight(model, Templates.builtIn());
  }

  @Test
  void realPrismsDefaultEngineMeetsNoDivisionByZero() {
    StateSpace space =
        Models.explore(
            Models.parse(
                """
                place p  init p: 2  transition t { in p }
                reward share = if count(p) == 0 then 0 else 1/count(p)
                reward signed = if count(p) == 1 then 0 else 2 + 1/(count(p) - 1)
                reward halves = if count(p) == 0 then 0 else 1/(count(p)/2)
                property total = R{share}=? [ C<=3 ]
                """));
    CheckContext trial =
        new CheckContext(
            space,
            TimeDomain.DISCRETE,
            Templates.builtIn(),
            CheckContract.realRunner(PrismTool.PRISM));
    assertThat(PrismCheck.LANGUAGE.verdict(trial).toString())
        .startsWith("agrees")
        .contains("1 answer", "from the default engine");
  }

  @Test
  void theCellsOfKanbanAreModulesThatSynchronise() {
    String text = text(Models.example("kanban"), TimeDomain.CONTINUOUS);
    List<String> cells =
        Stream.of(text.split("endmodule"))
            .limit(4)
            .map(
                module ->
                    Pattern.compile("(\\w+) : \\[")
                        .matcher(module)
                        .results()
                        .map(m -> m.group(1))
                        .sorted()
                        .collect(joining(" ")))
            .toList();
    assertThat(cells).containsExactly("b1 k1 m1 o1", "b2 k2 m2 o2", "b3 k3 m3 o3", "b4 k4 m4 o4");
    assertRight(Models.example("kanban", "cards=1"), Templates.builtIn());
  }

  @Test
  void namesThatWouldLookAlikeSayWhatSetsThemApart() {
    Model model =
        Models.parse(
            """
            kind K
            net A : K { a: c1 -> f }  net B : K { b: s1 -> g }
            place p : K  place q, q', F
            init p: 2*(A || B)[source]  init q: 2  init q': 2  init F: 2
            transition t { in q  in q'  in F }
            """);
    assertThat(text(model, TimeDomain.CONTINUOUS))
        .contains("_c1_par_s1 :", "1_c1_s1 :", "q_prime :", "F_tokens :");
  }

  @Test
  void realPrismHasTheSameChainLabelsAndRewards() {
    TimeDomain time = TimeDomain.CONTINUOUS;
    StateSpace space = Models.explore(Shapes.model("odd-terms"));
    CheckContext trial =
        new CheckContext(
            space, time, Templates.builtIn(), CheckContract.realRunner(PrismTool.PRISM));
    Verdict verdict = PrismCheck.LANGUAGE.verdict(trial);
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.AGREES);
  }

  @ParameterizedTest
  @CsvSource({"kanban, cards=20", "fleet, robots=50"})
  void theFileFollowsTheNetAndNotTheStates(String name, String constant) {
    for (TimeDomain time : TimeDomain.values()) {
      assertThat(text(Models.example(name, constant), time)).hasSizeLessThan(10_000);
    }
  }

  @Test
  void aProjectionSaysSoInItsHeader() {
    assertThat(
            text(SystemNetProjection.of(Models.example("fleet")), TimeDomain.DISCRETE)
                .lines()
                .limit(3))
        .anyMatch(line -> line.contains("NOT those of the model"));
  }

  @Test
  void aFormThatWouldBeSlowPointsToTheExplicitOne() {
    Model wide = Models.parse("place p, q  init p: 150  transition t { in p  out q }");
    assertThat(export(wide, TimeDomain.DISCRETE).warnings()).isEmpty();
    Model many =
        Models.parse(
            """
            kind K  net N : K { t: a -> b }  place p : K  init p: 2*N[120*a]
            rates per token
            """);
    assertThat(export(many, TimeDomain.DISCRETE).warnings())
        .singleElement()
        .asString()
        .contains("the form explicit");
  }

  @Test
  void aComparisonThatDoublesWouldGetWrongIsRefused() {
    Model model =
        Models.parse(
            """
            place p, q  init p: 3  transition t { in p  out q }
            label l = count(p) * 10^20 + count(q) == 10^20 + 2
            """);
    assertThatThrownBy(() -> export(model, TimeDomain.DISCRETE))
        .isInstanceOf(BackendException.class)
        .hasMessageContaining("the form explicit");
  }
}
