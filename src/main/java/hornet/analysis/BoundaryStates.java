package hornet.analysis;

import hornet.engine.StateSpace;
import java.util.BitSet;

/** The states at which a state space ends although the model goes on. */
final class BoundaryStates {
  private BoundaryStates() {}

  /** The truncated state, if it is reached. */
  static BitSet truncated(StateSpace space) {
    BitSet truncated = new BitSet();
    space.truncated().ifPresent(truncated::set);
    return truncated;
  }

  /** The states whose successors were not explored. */
  static BitSet frontier(StateSpace space) {
    BitSet frontier = new BitSet();
    frontier.set(space.expanded(), space.size());
    frontier.andNot(truncated(space));
    return frontier;
  }
}
