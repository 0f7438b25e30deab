package hornet.engine.fast;

import hornet.engine.ChainCounts;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.RandomWalker;
import hornet.engine.StateSpace;
import hornet.model.Model;

/** The tuned engine. It explores on up to two threads, and keeps no edges when it only counts. */
public final class FastEngine implements Engine {
  @Override
  public StateSpace explore(Model model, ExplorationOptions exploration) {
    RowSink.Kept rows = new RowSink.Kept();
    BreadthFirstSearch search = new BreadthFirstSearch(model, exploration, rows);
    ChainCounts census = search.run();
    int unexpanded = search.numbering.found() - search.numbering.expanded();
    return new FastSpace(search, census, rows.build(unexpanded));
  }

  @Override
  public ChainCounts count(Model model, ExplorationOptions exploration) {
    return new BreadthFirstSearch(model, exploration, new RowSink.Counted()).run();
  }

  @Override
  public RandomWalker walker(Model model) {
    return new FastWalker(model);
  }
}
