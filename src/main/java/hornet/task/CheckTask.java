package hornet.task;

import hornet.analysis.ModelDiagnosis;
import hornet.base.Diagnostic;

/** Loads a model, proves what its invariants can, and tries its first states. */
public record CheckTask(EngineSettings engine) {
  public ModelDiagnosis run(ModelInput input) {
    ModelDiagnosis diagnosis =
        ModelDiagnosis.of(
            input.model(showingNotes(engine.listener())),
            engine.engine(),
            engine.exploration(ModelDiagnosis.STATES_TO_TRY));
    diagnosis.findings().forEach(engine.listener()::show);
    return diagnosis;
  }

  private static TaskListener showingNotes(TaskListener listener) {
    return new TaskListener() {
      @Override
      public void show(Diagnostic diagnostic) {
        listener.show(diagnostic);
      }

      @Override
      public void warn(Diagnostic diagnostic) {
        show(diagnostic);
      }
    };
  }
}
