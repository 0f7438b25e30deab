package hornet.verify.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import hornet.base.Progress;
import hornet.chain.Time;
import hornet.emit.Templates;
import hornet.verify.Installations;
import hornet.verify.ProcessRunner;
import hornet.verify.Runner;
import hornet.verify.Status;
import hornet.verify.Tool;
import hornet.verify.Verdict;
import hornet.verify.suite.Findings.Finding;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationTest {
  @Test
  void withoutAnyToolNothingIsExploredOrConfirmed() {
    Runner runner = new ProcessRunner(new Installations(Map.of()), Duration.ofSeconds(1));
    Findings findings =
        new Verification(EnumSet.allOf(Tool.class), Time.DISCRETE, Templates.builtIn(), runner)
            .run(() -> fail("explored"), Progress.SILENT);
    assertThat(findings.tools()).containsExactly(Tool.values());
    assertThat(findings.all()).allMatch(finding -> finding.verdict().status() == Status.MISSING);
    assertThat(findings.isConfirmed(false)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "AGREES, UNSUPPORTED, AGREES, true, true",
    "AGREES, FAILED, FAILED, false, false",
    "FAILED, DIFFERS, DIFFERS, false, false",
    "UNSUPPORTED, UNSUPPORTED, UNSUPPORTED, false, false",
    "MISSING, MISSING, MISSING, true, false"
  })
  void aToolAgreesIfOneFormDoesAndNoneGoesWrong(
      Status plain, Status coloured, Status both, boolean isConfirmed, boolean isIfNamed) {
    Findings findings =
        new Findings(
            List.of(
                new Finding(Tool.MAUDE, "theory", Verdict.agrees("all")),
                new Finding(Tool.GREATSPN, "plain", new Verdict(plain, "", List.of())),
                new Finding(Tool.GREATSPN, "coloured", new Verdict(coloured, "", List.of()))));
    assertThat(findings.status(Tool.GREATSPN)).isEqualTo(both);
    assertThat(findings.isConfirmed(false)).isEqualTo(isConfirmed);
    assertThat(findings.isConfirmed(true)).isEqualTo(isIfNamed);
  }
}
