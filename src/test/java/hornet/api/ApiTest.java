package hornet.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hornet.api.Exporter.Target;
import hornet.api.HornetException.Reason;
import hornet.backend.maude.check.MaudeTool;
import hornet.backend.verification.CheckContract;
import hornet.testing.Cli;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  private static final Path QUEUE = Path.of("examples/growing-queue.hornet");
  private static final Analyser ANALYSER = Analyser.standard();

  @TempDir Path folder;

  @Test
  void loadsExploresAndAnswers() {
    HornetModel queue = HornetModel.load(QUEUE);
    ChainSize size = ANALYSER.explore(queue);
    Result soon = ANALYSER.withExact(true).answer(queue).get("emptied_soon");

    assertThat(List.of(size.states(), size.transitions(), size.deadlocks(), size.nets()))
        .containsExactly(21L, 75L, 0L, 1L);
    assertThat(size.isTruncated()).isTrue();
    assertThat(queue.properties()).containsExactly("emptied", "emptied_soon", "cut_by_10");
    assertThat(soon.exact()).hasValue("210200/361179");
    assertThat(soon.cut()).isCloseTo(0.05456659660695929, within(1e-10));
    assertThat(ANALYSER.answer(queue.withoutBounds(), "emptied_soon").cut()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.90741536537", "2, 1.81005568760", "3, 2.72211443759"})
  void kanbanInContinuousTimeGivesPrismsFigures(String cards, double cell1) {
    HornetModel kanban =
        HornetModel.load(Path.of("examples/kanban.hornet")).withConstant("cards", cards);
    assertThat(ANALYSER.withTime(TimeMode.CONTINUOUS).answer(kanban, "R{busy1}=? [ S ]").value())
        .isCloseTo(cell1, within(3e-9));
  }

  @Test
  void buildsAModelWhoseNamesAreAnyText() {
    List<String> warnings = new ArrayList<>();
    HornetModel model =
        HornetModel.builder("built")
            .place("two words")
            .place("init")
            .init("two words", "3")
            .transition("take } one", List.of("in \"two words\""))
            .transition("idle", List.of("in init"))
            .reward("steps", "1")
            .property("time", "R{steps}=? [ F deadlock ]")
            .build();

    assertThat(ANALYSER.withWarnings(warnings::add).answer(model).get("time").value())
        .isCloseTo(3, within(1e-9));
    assertThat(warnings).singleElement().asString().contains("'idle' never fires");
  }

  @ParameterizedTest
  @CsvSource({
    "MAUDE, maude",
    "PRISM, prism",
    "PRISM_EXPLICIT, prism --explicit",
    "GREATSPN, greatspn",
    "GREATSPN_COLOURED, greatspn --coloured"
  })
  void exportsWhatTheCommandLineDoes(Target target, String command) {
    Path file = Path.of("examples/product-rule.hornet");
    List<Path> written =
        Exporter.to(target)
            .withTime(TimeMode.CONTINUOUS)
            .write(HornetModel.load(file), folder.resolve("api"));
    Stream<Object> options = Stream.of(file, "--time=continuous", "-o", folder.resolve("cli"));
    Cli run = Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), options).toArray());

    assertThat(written)
        .hasSameSizeAs(run.out().lines().toList())
        .isNotEmpty()
        .allSatisfy(
            path ->
                assertThat(path)
                    .hasSameBinaryContentAs(folder.resolve("cli").resolve(path.getFileName())));
  }

  @Test
  void refusesWithAReason() {
    HornetModel queue = HornetModel.load(QUEUE);
    assertRefusal(() -> HornetModel.parse("m", "init p"), Reason.BAD_INPUT, "m.hornet:1:6");
    assertRefusal(() -> queue.withConstant("stamps", "many"), Reason.BAD_INPUT, "no number");
    assertRefusal(() -> ANALYSER.answer(queue, "P=? [ F"), Reason.BAD_INPUT, "error");
    assertRefusal(() -> ANALYSER.withMaxStates(0), Reason.BAD_INPUT, "at least 1");
    assertRefusal(() -> ANALYSER.withMaxStates(5).explore(queue), Reason.LIMIT, "limit of 5");
  }

  @Test
  void wordsARemedyForAProgram() {
    assertThatThrownBy(() -> ANALYSER.withMaxStates(5).explore(HornetModel.load(QUEUE)))
        .hasMessageContaining("withMaxStates raises it")
        .hasMessageNotContaining("--");
    assertThat(Cli.run("explore", QUEUE, "--max-states", 5).err())
        .contains("--max-states raises it");
  }

  @Test
  void aModelKeepsItsOwnTimeModeUnlessOneIsGiven() {
    HornetModel model =
        HornetModel.parse(
            "m", "time continuous  place p  init p  transition t { in p  rate 4 }  reward one = 1");
    String query = "R{one}=? [ F deadlock ]";
    assertThat(ANALYSER.answer(model, query).value()).isCloseTo(0.25, within(1e-9));
    assertThat(ANALYSER.withTime(TimeMode.DISCRETE).answer(model, query).value())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void sweepsAndSimulatesToTheSameValues() {
    HornetModel race =
        HornetModel.parse(
            "race",
            """
            const r = 1  place start, goal  init start  label won = count(goal) == 1
            transition win { in start  out goal  rate r }  transition lose { in start }
            property p = P=? [ F<=3 won ]
            """);
    List<SweepPoint<Result>> exact = ANALYSER.withExact(true).sweep(race, List.of("r=1:3"));
    assertThat(exact)
        .map(
            point ->
                point.coordinates().get("r")
                    + ": "
                    + point.results().get("p").exact().orElseThrow())
        .containsExactly("1: 1/2", "2: 2/3", "3: 3/4");

    Simulator simulator = Simulator.standard().withRuns(4000).withConfidence(0.9999);
    Estimate last = simulator.sweep(race, List.of("r=1:3")).get(2).results().get("p");
    assertThat(0.75).isBetween(last.low(), last.high());
    assertThat(last.high() - last.low()).isLessThan(0.06);
    assertThat(simulator.estimate(race.withConstant("r", "3"), "p").value())
        .isEqualTo(last.value());
    assertThat(simulator.withSeed(2).estimate(race.withConstant("r", "3"), "p").value())
        .isNotEqualTo(last.value());

    List<SweepPoint<Estimate>> series = simulator.series(race, "2", "1");
    assertThat(series).map(point -> point.coordinates().get("step")).containsExactly("0", "1", "2");
    assertThat(series.get(0).results().get("won").value()).isZero();
    assertThat(series.get(2).results().get("won").value()).isCloseTo(0.5, within(0.04));
    assertRefusal(() -> simulator.withRuns(0).estimate(race), Reason.BAD_INPUT, "withRuns");
  }

  @Test
  void verifiesWithTheRealMaude() {
    CheckContract.realRunner(MaudeTool.MAUDE);
    Verification outcome =
        Verifier.standard().withBackends(List.of("maude")).verify(HornetModel.load(QUEUE));
    assertThat(outcome.statuses())
        .as("%s", outcome)
        .isEqualTo(Map.of("maude", Verification.Status.AGREES));
    assertThat(outcome.isConfirmed()).isTrue();
    assertRefusal(
        () -> Verifier.standard().withBackends(List.of("maud")), Reason.BAD_INPUT, "'maude'?");
  }

  @Test
  void estimatesRatesFromALog() throws IOException {
    Path net =
        Files.writeString(
            folder.resolve("n.hornet"), "kind K  net N : K { yes: i -> o  no: i -> o }");
    Path log =
        Files.writeString(folder.resolve("l.csv"), "ticket,deed\n1,yes\n2,no\n3,yes\n4,other\n");
    RatedWorkflow rated =
        LogRateEstimator.standard()
            .withColumn(LogRateEstimator.Column.CASE, "ticket")
            .withColumn(LogRateEstimator.Column.ACTIVITY, "deed")
            .estimate(net, log);

    assertThat(rated.rates()).isEqualTo(Map.of("yes", "2/3", "no", "1/3"));
    assertThat(List.of(rated.traces(), rated.fittingTraces())).containsExactly(4L, 3L);
    assertThat(ANALYSER.explore(rated.model("rated")).states()).isEqualTo(2);
    assertThat(rated.write(folder.resolve("rated.pnml"))).content().contains("2/3");
    assertRefusal(() -> rated.write(net), Reason.BAD_INPUT, "also an input");
  }

  @Test
  void aValueThatNoDoubleHoldsIsNotPassedOffAsZero() {
    HornetModel model =
        HornetModel.parse(
            "tiny",
            """
            place start, goal  init start
            transition win { in start  out goal  rate 1e-400 }  transition lose { in start }
            """);
    Result result = ANALYSER.answer(model, "P=? [ F count(goal) == 1 ]");
    assertRefusal(result::value, Reason.LIMIT, "e-40");
  }

  /** Adding to the list is fine. Changing or removing a line breaks programs that rely on it. */
  @Test
  void theApiIsTheReleasedOne() throws IOException {
    Stream<Class<?>> classes =
        Stream.of(
            HornetModel.class,
            ModelBuilder.class,
            Analyser.class,
            Exporter.class,
            ChainSize.class,
            Result.class,
            HornetException.class,
            SweepPoint.class,
            Simulator.class,
            Estimate.class,
            Verifier.class,
            Verification.class,
            LogRateEstimator.class,
            RatedWorkflow.class);
    List<String> signatures =
        classes
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .map(Method::toGenericString)
            .map(text -> text.replaceAll("public |hornet\\.api\\.|java(\\.[a-z]+)+\\.", ""))
            .sorted()
            .toList();
    assertThat(signatures)
        .noneMatch(signature -> signature.contains("hornet."))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }

  private static void assertRefusal(ThrowingCallable work, Reason reason, String cause) {
    assertThatExceptionOfType(HornetException.class)
        .isThrownBy(work)
        .withMessageContaining(cause)
        .extracting(HornetException::reason)
        .isEqualTo(reason);
  }
}
