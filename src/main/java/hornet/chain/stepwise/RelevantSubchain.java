package hornet.chain.stepwise;

import hornet.chain.MarkovChain;
import hornet.chain.graph.StronglyConnectedComponents;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The states of a region that can still come to one with a value, indexed in their order. */
final class RelevantSubchain {
  private final MarkovChain chain;
  private final int[] states;
  private final int[] indices;

  RelevantSubchain(StronglyConnectedComponents region, IntPredicate hasValue) {
    this.chain = region.chain();
    this.states = region.reaching(hasValue).stream().toArray();
    this.indices = new int[chain.size()];
    Arrays.fill(indices, -1);
    for (int index = 0; index < states.length; index++) {
      indices[states[index]] = index;
    }
  }

  MarkovChain chain() {
    return chain;
  }

  StronglyConnectedComponents components() {
    BitSet region = new BitSet();
    Arrays.stream(states).forEach(region::set);
    return new StronglyConnectedComponents(chain, region, region);
  }

  int size() {
    return states.length;
  }

  int state(int index) {
    return states[index];
  }

  /** Negative for a state outside it. */
  int index(int state) {
    return indices[state];
  }

  /** The index at which an edge ends; negative if it leaves. */
  int target(int edge) {
    return indices[chain.target(edge)];
  }

  /** Whether a run can leave it. */
  boolean leaks() {
    for (int state : states) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        if (target(edge) < 0) {
          return true;
        }
      }
    }
    return false;
  }
}
