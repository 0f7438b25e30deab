package hornet.engine.fast;

import hornet.engine.ChainCounts;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.RandomWalker;
import hornet.engine.StateSpace;
import hornet.engine.fast.search.BreadthFirstSearch;
import hornet.engine.fast.search.PackedGraph;
import hornet.engine.fast.walk.FastWalker;
import hornet.engine.rule.PriorityRanges;
import hornet.engine.tangible.TangibleSearch;
import hornet.model.Model;

/** The tuned engine. It explores on up to two threads, and keeps no edges when it only counts. */
public final class FastEngine implements Engine {
  @Override
  public StateSpace explore(Model model, ExplorationOptions exploration) {
    return new PriorityRanges(model).hasImmediateEvents()
        ? eliminating(model, exploration).explore()
        : BreadthFirstSearch.explore(model, exploration);
  }

  @Override
  public ChainCounts count(Model model, ExplorationOptions exploration) {
    return new PriorityRanges(model).hasImmediateEvents()
        ? eliminating(model, exploration).count()
        : BreadthFirstSearch.count(model, exploration);
  }

  private static TangibleSearch eliminating(Model model, ExplorationOptions exploration) {
    return new TangibleSearch(
        model, exploration, observer -> new PackedGraph(model, exploration, observer));
  }

  @Override
  public RandomWalker walker(Model model) {
    return new FastWalker(model);
  }
}
