package hornet.task.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import hornet.backend.catalogue.Backends;
import hornet.backend.greatspn.check.GreatSpnTool;
import hornet.backend.maude.check.MaudeTool;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.ModelVerdicts.Finding;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.base.ProgressListener;
import hornet.chain.TimeDomain;
import hornet.template.Templates;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerificationTest {
  @Test
  void withoutAnyToolNothingIsExploredOrConfirmed() {
    ToolRunner runner = new ProcessRunner(new ToolLocator(Map.of()), Duration.ofSeconds(1));
    ModelVerdicts findings =
        new Verification(Backends.BUILT_IN, TimeDomain.DISCRETE, Templates.builtIn(), runner)
            .run(() -> fail("explored"), ProgressListener.SILENT);
    assertThat(findings.tools()).map(ExternalTool::id).isEqualTo(Backends.BUILT_IN.ids());
    assertThat(findings.all())
        .allMatch(finding -> finding.verdict().status() == VerdictStatus.MISSING);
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
      VerdictStatus plain,
      VerdictStatus coloured,
      VerdictStatus both,
      boolean isConfirmed,
      boolean isIfNamed) {
    ModelVerdicts findings =
        new ModelVerdicts(
            List.of(
                new Finding(MaudeTool.MAUDE, "theory", Verdict.agrees("all")),
                new Finding(GreatSpnTool.GREATSPN, "plain", new Verdict(plain, "", List.of())),
                new Finding(
                    GreatSpnTool.GREATSPN, "coloured", new Verdict(coloured, "", List.of()))));
    assertThat(findings.status(GreatSpnTool.GREATSPN)).isEqualTo(both);
    assertThat(findings.isConfirmed(false)).isEqualTo(isConfirmed);
    assertThat(findings.isConfirmed(true)).isEqualTo(isIfNamed);
  }
}
