package hornet.backend.greatspn.check;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.CheckContract;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.chain.TimeDomain;
import hornet.template.Templates;
import hornet.testing.Models;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GreatSpnCheckTest {
  /** Picks of two, a guard, a bound, and every form of term in a measure. */
  private static final String TRAPS =
      """
      rates per token
      place a, b, c, d
      transition pair  { in a: 2  out b: 2  rate 1/3  reward mixed = -1/3 }
      transition back  { in b  out a  rate 2 }
      transition spill { in a  in b  out a  out b  out c  rate 1/50 }
      transition move  { in c  out d  rate 5 }
      transition clear { in d  rate 7 }
      init a: 4
      %s
      label unequal  = count(a) != 3 and not (count(b) == 1 or count(c) > 0)
      label rounded  = floor((count(b) - 4) / 3) == -1
      label cut      = truncated
      label always   = count(a) >= 0
      label never    = count(a) < 0
      reward signs   = abs(count(a) - 3) - count(a) * count(b) / 7 - 1
      reward mixed   = if count(b) > 0 then count(a) / count(b) else 1/3
      reward extreme = max(count(a) / 2, count(b) / 3) + floor(count(a) / (1 + count(b)))
      property ends  = S=? [ count(a) == 4 or count(b) == 2 ]
      """;

  private static final String BOUNDED = TRAPS.formatted("bound count(c) <= 1  bound count(d) <= 2");

  private static final String LAMP =
      """
      place dark, lit
      transition on  { in dark  out lit  rate 3 }
      transition off { in lit  out dark }
      init dark
      label shines = count(lit) == 1
      """;

  @ParameterizedTest
  @EnumSource(GreatSpnCheck.class)
  void theRealToolsReachOneTruncatedState(GreatSpnCheck check) {
    Verdict verdict = verdict(check, BOUNDED, CheckContract.realRunner(GreatSpnTool.GREATSPN));
    assertThat(verdict.status()).as("%s", verdict).isEqualTo(VerdictStatus.AGREES);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "EDITOR"})
  void theRealToolSolvesEveryFormOfMeasure(GreatSpnCheck check) {
    String ergodic = TRAPS.formatted("").replace("out c  rate 1/50", "rate 1/50");
    Verdict verdict = verdict(check, ergodic, CheckContract.realRunner(GreatSpnTool.GREATSPN));
    assertThat(verdict.toString()).startsWith("agrees").contains("9 long-run values");
  }

  @Test
  void aLongRunValueIsComparedEvenIfTheChainsAgree() {
    assertThat(lamp("MEASURE: label_shines: P{ } = 0.7500000000").status())
        .isEqualTo(VerdictStatus.AGREES);
    assertThat(lamp("MEASURE: label_shines: P{ } = 0.7500010000").toString())
        .startsWith("differs")
        .contains("label_shines", "0.750001");
    assertThat(lamp("MEASURE: label_shines: P{ } = -nan").status())
        .isEqualTo(VerdictStatus.DIFFERS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ERROR: Solution method does not converge.",
        "INSTABLE ILU(0) PRECONDITIONER (det=inf)."
      })
  void aSolverThatGivesUpFailsWithoutCastingDoubtOnTheChain(String printed) {
    assertThat(lamp(printed).toString()).startsWith("failed").contains("has the same chain");
  }

  @Test
  void coloursAreLeftOutOfAQuotedComplaint() {
    assertThat(lamp("\033[1;31mERROR: \033[0mno net").toString()).contains("| ERROR: no net");
  }

  @Test
  void aNetBeyondWnrgIsNotPutToIt() {
    ToolRunner never =
        job -> {
          throw new AssertionError(job);
        };
    assertThat(verdict(GreatSpnCheck.COLOURED, LAMP + "init dark: 300", never).toString())
        .startsWith("unsupported")
        .contains("254");
  }

  private static Verdict lamp(String printed) {
    Map<String, String> files =
        Map.of(
            "model.states", "(dark,lit)\n0:(1,0)\n1:(0,1)\n",
            "model.ctmc", "2 2\n0 1 3\n1 0 1\n");
    return verdict(
        GreatSpnCheck.PLAIN,
        LAMP,
        job ->
            new ToolOutput(
                GreatSpnTool.GREATSPN, 0, job.results().isEmpty() ? printed : "", files));
  }

  private static Verdict verdict(FormCheck check, String model, ToolRunner runner) {
    return check.verdict(
        new CheckContext(
            Models.explore(Models.parse(model)),
            TimeDomain.CONTINUOUS,
            Templates.builtIn(),
            runner));
  }
}
