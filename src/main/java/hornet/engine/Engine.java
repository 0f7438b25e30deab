package hornet.engine;

import hornet.model.Model;

/**
 * An implementation of the firing rule. All engines give the same chain, up to the numbering of
 * states. They throw {@link hornet.base.LimitException} past a limit, and {@link
 * hornet.base.BadInputException} for a term that has no value in a reachable state.
 */
public interface Engine {
  /** Builds the chain. */
  StateSpace explore(Model model, ExplorationOptions exploration);

  /** Measures the chain, which need not be kept. */
  default ChainCounts count(Model model, ExplorationOptions exploration) {
    return explore(model, exploration).census();
  }

  /** Starts a random walk. */
  RandomWalker walker(Model model);
}
