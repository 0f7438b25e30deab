package hornet.task;

import hornet.engine.ChainCounts;

/** Measures a model's Markov chain. */
public record ExploreTask(EngineSettings engine) {
  public ChainCounts run(ModelInput input) {
    return engine.engine().count(input.model(engine.listener()), engine.exploration());
  }
}
