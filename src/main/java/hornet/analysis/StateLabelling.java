package hornet.analysis;

import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.engine.StateSpace;
import hornet.model.Expr;
import hornet.model.Reward;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** What conditions and rewards give in the states of a space. Each is worked out once. */
final class StateLabelling {
  private final StateSpace space;
  private final Map<Expr, BitSet> conditions = new HashMap<>();
  private final Map<Reward, RewardStructure> rewards = new HashMap<>();

  StateLabelling(StateSpace space) {
    this.space = space;
  }

  StateSpace space() {
    return space;
  }

  BitSet satisfying(Expr condition) {
    if (condition instanceof Expr.Literal literal) {
      return literal.value().asTruth()
          ? StateSets.without(StateSets.all(space.chain()), BoundaryStates.truncated(space))
          : new BitSet();
    }
    return conditions.computeIfAbsent(condition, space::satisfying);
  }

  RewardStructure rewards(Reward reward) {
    return rewards.computeIfAbsent(reward, space::rewards);
  }
}
