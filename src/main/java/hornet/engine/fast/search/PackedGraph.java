package hornet.engine.fast.search;

import hornet.engine.ExplorationOptions;
import hornet.engine.rule.FiringObserver;
import hornet.engine.tangible.ReachabilityGraph;
import hornet.engine.tangible.SparseVector;
import hornet.model.Model;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Expands packed states one at a time, in whatever order the elimination of vanishing states asks
 * for them. A model without those takes the quicker {@link BreadthFirstSearch}.
 */
public final class PackedGraph extends PackedStates implements ReachabilityGraph {
  private final SuccessorGenerator generator;
  private final StateBatch batch = new StateBatch();
  private final SparseVector.Builder rates = new SparseVector.Builder();
  private int[] targets = new int[0];

  public PackedGraph(Model source, ExplorationOptions exploration, FiringObserver observer) {
    super(source, exploration, observer);
    generator = new SuccessorGenerator(this, true, exploration.maxStates());
  }

  @Override
  public int size() {
    return keys.size();
  }

  @Override
  public boolean isVanishing(int state) {
    return open(state) && finder.isVanishing();
  }

  @Override
  public SparseVector rates(int state) {
    batch.clear();
    if (open(state)) {
      generator.fireAll(batch);
    }
    targets = IntArrays.grow(targets, batch.successors.size());
    keys.numberAll(batch.successors, targets);
    for (int i = 0; i < batch.successors.size(); i++) {
      rates.add(targets[i], batch.rates.get(i));
    }
    return rates.build();
  }

  @Override
  public long countNets(IntList states) {
    codec.forgetNets();
    states.intStream().forEach(this::open);
    return codec.netsSeen();
  }
}
