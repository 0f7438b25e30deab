package hornet.engine;

import hornet.chain.MarkovChain;
import hornet.chain.RewardStructure;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.State;
import hornet.symmetry.ModelSymmetry;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A model's reachable tangible states and their chain. The initial states come first, and the
 * others follow breadth first.
 */
public interface StateSpace {
  Model model();

  /** The rates. Deadlocks, the truncated state and states not expanded have empty rows. */
  MarkovChain chain();

  State state(int index);

  /** The vanishing states that were passed on the way. They are no part of the chain. */
  Stream<State> vanishingStates();

  /**
   * The states below this number had their successors computed. Those from here on lie at exactly
   * {@link ExplorationOptions#depth} steps, and count as no deadlock. Without that limit there are
   * none.
   */
  int expanded();

  /** The number of the truncated state, if it is reached. */
  OptionalInt truncated();

  ChainCounts census();

  BitSet satisfying(Expr condition);

  RewardStructure rewards(Reward reward);

  /** If each state stands for its orbit, the symmetry that makes it so. */
  default Optional<ModelSymmetry> symmetry() {
    return Optional.empty();
  }

  default int size() {
    return chain().size();
  }

  default boolean isDeadlock(int index) {
    return index < expanded() && chain().hasEmptyRow(index) && index != truncated().orElse(-1);
  }
}
