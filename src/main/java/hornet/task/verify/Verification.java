package hornet.task.verify;

import hornet.backend.catalogue.Backends;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.Verdict;
import hornet.base.BackendException;
import hornet.base.ProgressListener;
import hornet.chain.TimeDomain;
import hornet.engine.StateSpace;
import hornet.template.Templates;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Holds some tools against the engine, each in every form that Hornet exports for it. */
public record Verification(
    Backends backends, TimeDomain time, Templates templates, ToolRunner runner) {
  /** Asks for the engine's chain once, and only if one of the tools is there to compare it with. */
  public ModelVerdicts run(Supplier<StateSpace> explorer, ProgressListener progress) {
    List<ModelVerdicts.Finding> findings = new ArrayList<>();
    CheckContext trial = null;
    for (FormCheck check :
        backends.all().stream().flatMap(backend -> backend.checks().stream()).toList()) {
      Verdict verdict;
      try {
        runner.require(check.tool());
        if (trial == null) {
          trial = new CheckContext(explorer.get(), time, templates, runner.reportingTo(progress));
        }
        verdict = check.verdict(trial);
      } catch (BackendException missing) {
        verdict = Verdict.of(missing);
      }
      findings.add(new ModelVerdicts.Finding(check.tool(), check.form(), verdict));
    }
    return new ModelVerdicts(findings);
  }
}
