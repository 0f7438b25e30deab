package hornet.backend.prism.check;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.OutputFile;
import hornet.chain.TimeDomain;
import hornet.template.Templates;
import hornet.testing.Models;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mock of PRISM exports the files that it was given, and says what each test tells it to. */
class PrismRepliesTest {
  private static final String MODEL =
      """
      place a, won, lost
      transition win  { in a  out won   rate 1  reward pay = 8 }
      transition lose { in a  out lost  rate 3 }
      init a
      reward pay = 5 * count(a)
      property wins = P=? [ F count(won) == 1 ]
      """;

  private static final String STALLS = "Error: Iterative method did not converge within 9 steps.";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Result: 0.25000000001 (+/- 1e-9) | | AGREES | 1 label; 1 reward; 1 answer to 1e-7",
        "Result: 0.2 | Result: 1/4 (exact) | AGREES | 1 answer",
        STALLS + " | Result: 1/4 (exact) | AGREES | 1 answer",
        "Result: 0.2 | Result: 1/5 (exact) | DIFFERS | wins: the engine has 0.25, PRISM 0.2",
        "Result: Infinity | Result: Inf | DIFFERS | PRISM Infinity",
        STALLS + " | " + STALLS + " | FAILED | did not converge",
        "Error: State reward is negative (-5.6E-17) | | FAILED | reward is negative",
        "Warning: a branch was dropped\\nResult: 0.25 | | FAILED | a branch was dropped",
        "Result: 0.25\\nError: out of range | | FAILED | out of range",
        "Version: 4.8.1\\nResult: 0.25 | | FAILED | Hornet needs 4.9 or later",
        "Version: 4.10.2-dev\\nResult: 0.25 | | AGREES | 1 answer",
        "Result: NaN | | FAILED | in place of a number",
        "Time for model checking: 1 s | | FAILED | did not give an answer to \"wins\""
      })
  void everyLineOfTheLogCounts(String iterated, String exact, VerdictStatus status, String words) {
    Verdict verdict = verdict(job -> mock(job, isExact(job) ? exact : iterated, text -> text));
    assertThat(verdict.status()).isEqualTo(status);
    assertThat(verdict.toString()).contains(words);
  }

  @ParameterizedTest
  @CsvSource({
    "': 1 2', ': 1', the label \"wins_goal\" differs",
    "0 5, 0 6, the state reward \"pay\" differs",
    "0 1 2, 0 1 3, the expected transition reward \"pay\" differs"
  })
  void labelsAndRewardsAreComparedStateByState(String truth, String lie, String summary) {
    Verdict verdict =
        verdict(job -> mock(job, "Result: 0.25", text -> text.replace(truth + "\n", lie + "\n")));
    assertThat(verdict.status()).isEqualTo(VerdictStatus.DIFFERS);
    assertThat(verdict.summary()).startsWith(summary);
  }

  @Test
  void whereOnlySomeParallelEdgesEarnTheRewardMustBeOneThatTheyAllow() {
    UnaryOperator<String> split = text -> text.replace("0 1 0.25\n", "0 1 0.05 x\n0 1 0.2 y\n");
    for (String reward : List.of("2.5", "10", "11")) {
      UnaryOperator<String> tampering =
          text -> split.apply(text).replace("0 1 2\n", "0 1 " + reward + "\n");
      assertThat(verdict(job -> mock(job, "Result: 0.25", tampering)).status())
          .isEqualTo(reward.equals("11") ? VerdictStatus.DIFFERS : VerdictStatus.AGREES);
    }
  }

  @ParameterizedTest
  @CsvSource({"5 * count(a), -5 * count(a)", "pay = 8, pay = -8"})
  void onlyTheModelsOwnNegativeRewardExcusesPrism(String positive, String negative) {
    String model = MODEL.replace("P=? [ F count(won) == 1 ]", "R{pay}=? [ C<=2 ]");
    ToolRunner refusing = job -> mock(job, "Error: State reward is negative (-5.0)", text -> text);
    assertThat(verdict(model, refusing).status()).isEqualTo(VerdictStatus.FAILED);
    Verdict excused = verdict(model.replace(positive, negative), refusing);
    assertThat(excused.status()).isEqualTo(VerdictStatus.AGREES);
    assertThat(excused.details())
        .containsExactly("wins was not compared: PRISM takes no negative reward");
  }

  @Test
  void aLargeChainIsNotSolvedAgainExactly() {
    Verdict verdict =
        verdict(
            job -> {
              assertThat(isExact(job)).isFalse();
              ToolOutput small = mock(job, STALLS, text -> text);
              String printed = small.printed().replace("States: 3", "States: 30000");
              return new ToolOutput(PrismTool.PRISM, 0, printed, small.files());
            });
    assertThat(verdict.status()).isEqualTo(VerdictStatus.FAILED);
  }

  @Test
  void aBoundThatWouldTakeHoursIsNotAskedAndTheVerdictSaysSo() {
    String model =
        """
        place p
        transition up   { out p }
        transition down { in p }
        bound count(p) <= 9
        property far = P=? [ F<=2000000000 count(p) == 9 ]
        """;
    Verdict verdict =
        verdict(
            model,
            job -> {
              assertThat(job.commands().get(0)).doesNotContain(PrismSubmission.PROPERTIES);
              return mock(job, "", text -> text);
            });
    assertThat(verdict.summary()).startsWith("11 states").doesNotContain("answer");
    assertThat(verdict.details()).singleElement().asString().startsWith("far was not compared");
  }

  private static Verdict verdict(ToolRunner prism) {
    return verdict(MODEL, prism);
  }

  private static Verdict verdict(String model, ToolRunner prism) {
    return PrismCheck.EXPLICIT.verdict(
        new CheckContext(
            Models.explore(Models.parse(model)), TimeDomain.DISCRETE, Templates.builtIn(), prism));
  }

  private static boolean isExact(ToolJob job) {
    return job.commands().get(0).contains("-exact");
  }

  private static ToolOutput mock(ToolJob job, String reply, UnaryOperator<String> tampering) {
    Map<String, String> files = new HashMap<>();
    for (OutputFile input : job.inputs()) {
      files.put(input.name().replace("model", ExportedChain.NAME), tampering.apply(input.text()));
    }
    String printed = "States: 3\nModel checking: \"wins\": P=? [ F \"wins_goal\" ]\n" + reply;
    return new ToolOutput(PrismTool.PRISM, 0, printed.replace("\\n", "\n"), files);
  }
}
