package hornet.engine.reference;

import hornet.base.Rational;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.RandomWalker;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringObserver;
import hornet.engine.tangible.StepProbabilities;
import hornet.engine.tangible.TangibleSearch;
import hornet.model.Model;
import hornet.model.State;
import java.util.List;
import java.util.Optional;

/**
 * Breadth-first search with the {@link hornet.engine.rule.FiringRule}, on one thread and with no
 * tricks.
 */
public final class ReferenceEngine implements Engine {
  @Override
  public StateSpace explore(Model model, ExplorationOptions exploration) {
    return new TangibleSearch(
            model,
            exploration,
            observer -> new ReferenceGraph(model, exploration.symmetry(), observer))
        .explore();
  }

  /** The probability of starting in a path's first state, and then that of each of its steps. */
  public static List<Rational> probabilities(Model model, List<State> path) {
    return StepProbabilities.along(
        path, model, new ReferenceGraph(model, Optional.empty(), FiringObserver.NONE));
  }

  @Override
  public RandomWalker walker(Model model) {
    return new ReferenceWalker(model);
  }
}
