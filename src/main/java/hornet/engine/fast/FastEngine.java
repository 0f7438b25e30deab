package hornet.engine.fast;

import hornet.engine.Census;
import hornet.engine.Engine;
import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.engine.Walker;
import hornet.model.Model;

/** The tuned engine. It explores on up to two threads, and keeps no edges when it only counts. */
public final class FastEngine implements Engine {
  @Override
  public StateSpace explore(Model model, Exploration exploration) {
    Rows.Kept rows = new Rows.Kept();
    Search search = new Search(model, exploration, rows);
    Census census = search.run();
    int unexpanded = search.numbering.found() - search.numbering.expanded();
    return new FastSpace(search, census, rows.build(unexpanded));
  }

  @Override
  public Census count(Model model, Exploration exploration) {
    return new Search(model, exploration, new Rows.Counted()).run();
  }

  @Override
  public Walker walker(Model model) {
    return new FastWalker(model);
  }
}
