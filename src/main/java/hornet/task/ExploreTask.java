package hornet.task;

import hornet.engine.ChainCounts;
import hornet.engine.ExplorationOptions;
import hornet.model.Model;
import hornet.symmetry.ModelSymmetry;
import java.util.function.Function;

/**
 * Measures a model's Markov chain.
 *
 * @param usesSymmetry whether to count one state for each orbit
 */
public record ExploreTask(EngineSettings engine, boolean usesSymmetry) {
  public ChainCounts run(ModelInput input) {
    Model model = input.model(engine.listener());
    Function<ExplorationOptions, ChainCounts> count =
        options -> engine.engine().count(model, options);
    return usesSymmetry
        ? engine.underSymmetry(ModelSymmetry.of(model), engine.exploration(), count)
        : count.apply(engine.exploration());
  }

  /** The symmetry in one line, as far as it shows without exploring. */
  public String describeSymmetry(ModelInput input) {
    return ModelSymmetry.of(input.model(engine.listener())).describe();
  }
}
