package hornet.engine.reference;

import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.RandomWalker;
import hornet.engine.StateSpace;
import hornet.engine.tangible.TangibleSearch;
import hornet.model.Model;

/**
 * Breadth-first search with the {@link hornet.engine.rule.FiringRule}, on one thread and with no
 * tricks.
 */
public final class ReferenceEngine implements Engine {
  @Override
  public StateSpace explore(Model model, ExplorationOptions exploration) {
    return new TangibleSearch(model, exploration, observer -> new ReferenceGraph(model, observer))
        .explore();
  }

  @Override
  public RandomWalker walker(Model model) {
    return new ReferenceWalker(model);
  }
}
