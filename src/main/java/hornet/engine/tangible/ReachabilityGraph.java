package hornet.engine.tangible;

import it.unimi.dsi.fastutil.ints.IntList;

/** A model's tangible and vanishing states, numbered as they are found. The initial state is 0. */
public interface ReachabilityGraph extends NumberedStates {
  /** The number of states found so far. */
  int size();

  boolean isTruncated(int state);

  boolean isVanishing(int state);

  /**
   * The rates, or the weights, out of a state, by successor. New successors get the next numbers.
   */
  SparseVector rates(int state);

  /** The number of distinct object nets in some states. */
  long countNets(IntList states);
}
