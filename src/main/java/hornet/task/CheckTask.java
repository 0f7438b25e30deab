package hornet.task;

import hornet.analysis.ModelDiagnosis;

/** Loads a model, proves what its invariants can, and tries its first states. */
public record CheckTask(EngineSettings engine) {
  public ModelDiagnosis run(ModelInput input) {
    ModelDiagnosis diagnosis =
        ModelDiagnosis.of(
            input.model(engine.listener().withNotes()),
            engine.engine(),
            engine.exploration(ModelDiagnosis.STATES_TO_TRY));
    diagnosis.findings().forEach(engine.listener()::show);
    return diagnosis;
  }
}
