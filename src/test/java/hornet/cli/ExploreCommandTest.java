package hornet.cli;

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

/** What {@code explore} and {@code check} say about models that go wrong. */
class ExploreCommandTest {
  private static final String BASE =
      """
      kind K  net N : K { t: a -> b  rate 2 }  net Ring : K { r: c -> c }
      place p, q : K  init p: N[a]
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"fast", "reference"})
  void anErrorWhileFiringNamesTransitionBindingAndPath(String engine) throws IOException {
    Path file =
        model("transition slow { in p: x  out p: add_rate(x, t, -1)  rate 1 / rate(x, t) }");
    Cli run = Cli.run("explore", file, "--engine", engine);

    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err())
        .containsSubsequence(
            ":3:62: error: division by zero",
            "while firing slow(x = K#1)",
            "p: N[a]",
            "-> slow(x = N)",
            "where K#1 = N with t at 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          transition u { in p: x  out q: set_rate(x, t, -3) } # negative rate -3
          transition u { in p: x  out q: x  rate -1 } # negative rate -1
          transition u { in p: x  out q: x || Ring } # needs nets with both ends
          transition u { for n in 1..2.5 } # must be whole numbers
          """)
  void refusesWhatHasNoValue(String text, String cause) throws IOException {
    Cli run = Cli.run("check", model(text));
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause, "while firing").doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          transition u { in p: x  out p: add_rate(x, t, 1) } # bound x in K: rate(x, t) <=
          transition u { in p: x  out p: set_rate(x, t, rate(x, t) / 2) } # bound x in K: rate(x, t) >=
          transition u { in p: x  out p: set_rate(x, t, rate(x, t) ^ 2) } # bound x in K: rate(x, t) <=
          net G : K { g: 0 -> h }  init q: G # bound x in K: marks(x, h) <=
          transition u { out q: N } # bound count(q) <=
          transition u { in p: x  out p: x || x } # bound x in K: size(x) <=
          transition u { in p: x  out p: x >> x } # bound x in K: size(x) <=
          """)
  void anInfiniteModelSaysWhatGrewAndTheSuggestedBoundEndsIt(String text, String bound)
      throws IOException {
    Cli run = Cli.run("explore", model(text), "--max-states", 2000);
    assertThat(run.exit()).isEqualTo(ExitCode.LIMIT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(bound);

    String line = run.err().lines().filter(l -> l.contains(bound)).findFirst().orElseThrow();
    Cli bounded = Cli.run("explore", model(text + line), "--json");
    assertThat(bounded.json().get("truncated").asBoolean()).isTrue();
  }

  @Test
  void tokensThatOnlyMoveAreNotSaidToGrow() throws IOException {
    Path file = model("place here, there  init here: 5000  transition u { in here  out there }");
    Cli run = Cli.run("explore", file, "--max-states", 2000);
    assertThat(run.exit()).isEqualTo(ExitCode.LIMIT);
    assertThat(run.err()).contains("If the model is infinite").doesNotContain("count(there)");
  }

  @Test
  void ratesThatStayInARangeCanStillBeEndlesslyMany() throws IOException {
    Path file =
        model(
            "transition u { for f in {0, 2}  in p: x  out p: set_rate(x, t, if f == 0 and rate(x, t) == 2 then 0 else (rate(x, t) + f) / 2) }");
    assertThat(Cli.run("explore", file, "--max-states", 2000).err())
        .contains("the length in bits of the rate of t kept growing");
  }

  @Test
  void warnsOfTransitionsThatNeverFire() throws IOException {
    Cli run =
        Cli.run(
            "explore",
            model(
                """
                transition idle { in q: x }
                transition lossy { in p: x  out p: Ring }
                """));
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains("'idle' never fires", "'lossy' never fires: a mark on 'a' has nowhere to go");
  }

  @Test
  void aMarkThatBlocksOnlyAtTimesIsANoteOfCheck() {
    String queue = "examples/growing-queue.hornet";
    assertThat(Cli.run("explore", queue).err()).isEmpty();
    assertThat(Cli.run("check", queue).err())
        .contains("note: the transition 'depart' is blocked at times");
  }

  @Test
  void checkGivesRatesAndCallsNothingDeadInAPartOfTheStates() {
    Cli run =
        Cli.run("check", "examples/battle-of-sexes.hornet", "--no-bounds", "--max-states", 50);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).containsPattern("fix_a0 +5 +0.03125");
    assertThat(run.err()).contains("only the first states").doesNotContain("never fires");
  }

  @Test
  void checkProvesWhatItCanWithoutExploring() throws IOException {
    Path file = model("place coin  transition mint { out coin }  transition two { in p: x + y }");
    Cli run = Cli.run("check", file, "--json");
    assertThat(run.json().get("bounds")).hasToString("{\"p\":1,\"q\":0}");
    assertThat(run.err()).containsOnlyOnce("'two' can never fire");
  }

  @Test
  void theLimitCountsStatesExactly() {
    String model = "examples/product-rule.hornet";
    assertThat(Cli.run("explore", model, "--max-states", 5).exit()).isZero();
    assertThat(Cli.run("explore", model, "--max-states", 4).exit()).isEqualTo(ExitCode.LIMIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          explore examples/kanban.hornet --const card=1 # no constant 'card'; did you mean 'cards'?
          explore examples/kanban.hornet --const cards=x # 'x' is no number
          explore examples/kanban.hornet --const cards=1,2 # only analyse and simulate sweep
          explore examples/kanban.hornet --const cards=-1 # natural number
          explore examples/kanban.hornet --mape half # 'half' is no number
          explore examples/kanban.hornet --max-states 0 # at least 1
          explore examples/kanban.hornet --time soon # --time
          explore nowhere.hornet # no such file
          explore # MODEL
          exlpore # explore
          """)
  void misuseIsExplained(String line, String cause) {
    Cli run = Cli.run((Object[]) line.split(" ", -1));
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  private Path model(String text) throws IOException {
    return Files.writeString(folder.resolve("m.hornet"), BASE + text);
  }
}
