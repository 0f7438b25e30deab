package hornet.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import hornet.backend.catalogue.Backends;
import hornet.backend.greatspn.check.GreatSpnTool;
import hornet.backend.maude.check.MaudeTool;
import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolLocator;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.ModelVerdicts.Finding;
import hornet.backend.verification.Verdict;
import hornet.backend.verification.VerdictStatus;
import hornet.template.Templates;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTaskTest {
  @Test
  void withoutAnyToolNothingIsExploredOrConfirmed() {
    ToolSettings none =
        new ToolSettings(new ToolLocator(Map.of()), Templates.builtIn(), Duration.ofSeconds(1));
    ModelVerdicts findings =
        new VerifyTask(Backends.BUILT_IN, EngineSettings.QUIET, none).run(() -> fail("explored"));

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
