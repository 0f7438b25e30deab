package hornet.backend.maude.check;

import static hornet.backend.verification.CheckContract.realRunner;
import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.maude.MaudeBackend;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.OutputFile;
import hornet.chain.TimeDomain;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Maude agrees with the engine, and would be seen not to. */
public class MaudeCheckTest {
  private static final Map<String, String[]> SMALLER =
      Map.of(
          "kanban", new String[] {"cards=1"},
          "fleet", new String[] {"robots=2"},
          "battle-of-sexes", new String[] {"limit=76"});

  private static final String SHUTTLE =
      """
      kind K
      net N : K { t: a -> b rate 2   u: b -> a }
      place p, q : K
      transition there { in p: x  out q: x  rate 7  reward fare = 11 }
      transition twin  { in p: x  out q: x  rate 5 }
      transition back  { in q: x  out p: x }
      init p: N[a]
      label away = count(q) >= 1
      reward load = 13 * count(q)
      """;

  /** Fails unless real Maude builds the engine's chain, labels and rewards from the export. */
  public static void assertAgrees(Model model) {
    Verdict verdict = verdict(model, realRunner(MaudeTool.MAUDE));
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.AGREES);
  }

  public static Verdict verdict(Model model, Templates templates) {
    return verdict(model, templates, realRunner(MaudeTool.MAUDE));
  }

  private static Verdict verdict(Model model, ToolRunner runner) {
    return verdict(model, Templates.builtIn(), runner);
  }

  private static Verdict verdict(Model model, Templates templates, ToolRunner runner) {
    return new MaudeCheck()
        .verdict(new CheckContext(Models.explore(model), TimeDomain.DISCRETE, templates, runner));
  }

  /** The verdict on the theory after a replacement in its text. */
  private static Verdict tampered(String regex, String replacement) {
    ToolRunner real = realRunner(MaudeTool.MAUDE);
    return verdict(
        Models.parse(SHUTTLE),
        job -> {
          OutputFile theory = job.inputs().get(0);
          String text = theory.text().replaceFirst(regex, replacement);
          assertThat(text).isNotEqualTo(theory.text());
          List<OutputFile> inputs =
              List.of(new OutputFile(theory.name(), out -> out.write(text)), job.inputs().get(1));
          return real.run(new ToolJob(job.tool(), inputs, job.commands(), job.results()));
        });
  }

  private static void assertDiffers(Verdict verdict, String... parts) {
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.DIFFERS);
    assertThat(verdict.toString()).contains(parts);
  }

  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("hornet.testing.Models#examples")
  void agreesOnAnExample(String name) {
    assertAgrees(Models.example(name, SMALLER.getOrDefault(name, new String[0])));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesOnARandomModel(long seed) {
    assertAgrees(RandomModels.model(seed));
    assertAgrees(RandomModels.extended(seed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(crl $2 [label $1] .)", "(crl [$1] : $2 .)"})
  void readsARuleAsEachVersionPrintsIt(String rule) {
    Verdict verdict =
        reprinted(
            printed ->
                printed
                    .replaceAll("\\(crl (S =>.*?) \\[label (\\w+)] \\.\\)", "(crl [$2] : $1 .)")
                    .replaceAll("\\(crl \\[(\\w+)] : (.*?) \\.\\)", rule));
    assertThat(verdict.toString()).startsWith("agrees").contains("rule by rule");
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, false", "3.1, false", "3.2, true", "3.5.1, true", "3.10, true", "4.0, true"})
  void aVersionBeforeTheOldestTestedFails(String version, boolean isTaken) {
    assertThat(new MaudeBackend().objectionTo(version).isEmpty()).isEqualTo(isTaken);
    assertThat(reprinted(printed -> printed.replaceFirst(".*", version)).toString())
        .startsWith(isTaken ? "agrees" : "failed: Maude " + version + " is too old");
  }

  private static Verdict reprinted(UnaryOperator<String> change) {
    ToolRunner real = realRunner(MaudeTool.MAUDE);
    return verdict(
        Models.parse(SHUTTLE),
        job -> new ToolOutput(job.tool(), 0, change.apply(real.run(job).printed()), Map.of()));
  }

  @Test
  void catchesOneWrongRateWithThePathAndBothRows() {
    assertDiffers(
        tampered("rate\\(back\\[X]\\) = 1", "$0 + 1/1000000000"),
        "-> there(x = N)",
        "! 1 -> p: N[a]",
        "! 1.000000001 -> p: N[a]");
  }

  @Test
  void catchesAMissingRuleThoughItsEquationsStandAndAnotherRuleTakesTheSameStep() {
    assertDiffers(tampered("crl \\[twin][^.]*\\.", ""), "! twin -> q: N[a]", "the rules' steps");
  }

  @Test
  void catchesAMissingRuleForObjectTransitions() {
    assertDiffers(tampered("crl \\[autonomous][^.]*\\.", ""), "! autonomous -> p: N[b]");
  }

  @Test
  void catchesATransitionThatOnlyTheRulesKnow() {
    assertDiffers(tampered("there ; twin ;", "there ;"), "! 12 -> q: N[a]", "! 7 -> q: N[a]");
  }

  @Test
  void catchesWrongProbabilitiesFromRightRates() {
    assertDiffers(tampered("\\|-> W / Z", "|-> W"), "the probabilities out of a state differ");
  }

  @Test
  void catchesAWrongLabelOrReward() {
    assertDiffers(tampered("count\\(q, S\\) >= 1", "count(q, S) >= 2"), "the label away");
    assertDiffers(tampered("13 \\*", "14 *"), "state-reward load", "value: 13", "value: 14");
    assertDiffers(tampered("= 11 \\.", "= 1 ."), "reward-rate fare", "value: 77", "value: 7");
  }

  @Test
  void catchesAnInfiniteTheoryWithoutWaitingForIt() {
    assertDiffers(tampered("(output\\(there\\[X]\\) =)", "$1 1 * < p | X > +"), "unknown to");
  }

  @Test
  void catchesStatesThatAreNotCanonical() {
    String setsAndBack = "(?s)eq Mv ; Mv = Mv \\.(.*output\\(back\\[X]\\) = 1 \\* < p \\| )X";
    assertDiffers(tampered(setsAndBack, "$1union(X, X)"), "a state more than once");
  }

  @Test
  void aDroppedStatementOrATermWithoutAValueIsAFailure() {
    Verdict dropped = tampered("eq rate\\(back", "eq rat(back");
    assertThat(dropped.status()).isEqualTo(VerdictStatus.FAILED);
    assertThat(dropped.toString()).contains("Warning");

    Verdict stuck = tampered("rate\\(back\\[X]\\) = 1", "$0 / 0");
    assertThat(stuck.status()).isEqualTo(VerdictStatus.FAILED);
    assertThat(stuck.toString()).contains("no value");
  }
}
