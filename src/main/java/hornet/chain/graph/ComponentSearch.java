package hornet.chain.graph;

import hornet.chain.MarkovChain;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds a chain's components, and keeps the last ones: one question often needs them again. */
public final class ComponentSearch {
  private record Found(BitSet region, BitSet sources, StronglyConnectedComponents components) {}

  private final MarkovChain chain;
  private @Nullable Found last;

  public ComponentSearch(MarkovChain chain) {
    this.chain = chain;
  }

  public MarkovChain chain() {
    return chain;
  }

  /** Neither set may be changed later. */
  public StronglyConnectedComponents within(BitSet region, BitSet sources) {
    if (last == null || !last.region.equals(region) || !last.sources.equals(sources)) {
      last = new Found(region, sources, new StronglyConnectedComponents(chain, region, sources));
    }
    return last.components;
  }
}
