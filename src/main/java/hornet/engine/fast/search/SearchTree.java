package hornet.engine.fast.search;

import hornet.engine.diagnosis.ExamplePaths;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * The state from which each was found, in two bits a state. Breadth first, parents never decrease,
 * so the sums of a state and its parent ascend, and the set of those sums says it all.
 */
public final class SearchTree {
  private final BitSet sums = new BitSet();

  /** States come in order, from 1. */
  void add(int state, int parent) {
    sums.set(state + parent);
  }

  /** The parent of a state, for states that are asked for in descending order. */
  IntUnaryOperator backwards() {
    return new IntUnaryOperator() {
      private int state = sums.cardinality();
      private int sum = sums.length() - 1;

      @Override
      public int applyAsInt(int wanted) {
        for (; state > wanted; state--) {
          sum = sums.previousSetBit(sum - 1);
        }
        return state == 0 ? ExamplePaths.NO_PARENT : sum - state;
      }
    };
  }
}
