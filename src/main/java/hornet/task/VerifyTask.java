package hornet.task;

import hornet.backend.catalogue.Backends;
import hornet.backend.process.ToolRunner;
import hornet.backend.verification.CheckContext;
import hornet.backend.verification.FormCheck;
import hornet.backend.verification.ModelVerdicts;
import hornet.backend.verification.Verdict;
import hornet.base.BackendException;
import hornet.engine.StateSpace;
import hornet.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Holds some backends against the engine, each in every form that Hornet exports for it. */
public record VerifyTask(Backends backends, EngineSettings engine, ToolSettings tools) {
  public ModelVerdicts run(ModelInput input) {
    Model model = input.model(engine.listener());
    return run(() -> engine.engine().explore(model, engine.exploration()));
  }

  /** Asks for the engine's chain once, and only if one of the tools is there to compare it with. */
  ModelVerdicts run(Supplier<StateSpace> explorer) {
    ToolRunner runner = tools.runner().reportingTo(engine.listener());
    List<ModelVerdicts.Finding> findings = new ArrayList<>();
    CheckContext context = null;
    for (FormCheck check :
        backends.all().stream().flatMap(backend -> backend.checks().stream()).toList()) {
      Verdict verdict;
      try {
        runner.require(check.tool());
        if (context == null) {
          StateSpace space = explorer.get();
          context = new CheckContext(space, space.model().time(), tools.templates(), runner);
        }
        verdict = check.verdict(context);
      } catch (BackendException missing) {
        verdict = Verdict.of(missing);
      }
      findings.add(new ModelVerdicts.Finding(check.tool(), check.form(), verdict));
    }
    return new ModelVerdicts(findings);
  }
}
