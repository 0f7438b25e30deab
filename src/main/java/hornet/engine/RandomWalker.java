package hornet.engine;

import hornet.model.Expr;
import hornet.model.Reward;
import hornet.model.State;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * A current state that moves at random, for one thread. It starts in the initial state. Where it
 * goes depends on the random numbers since the last restart alone, not on earlier runs.
 */
public interface RandomWalker {
  /** Returns to the initial state. */
  void restart();

  /** Whether no event is enabled: in a deadlock, or the truncated state. */
  boolean isAbsorbed();

  boolean isTruncated();

  /** The sum of the rates out of the current state. */
  double exitRate();

  /** Takes one firing, chosen in proportion to its rate. The walker must not be absorbed. */
  void step(RandomGenerator random);

  /** The event of the last step. */
  Event lastEvent();

  State state();

  /** Tells, whenever asked, whether the current state satisfies the condition. */
  BooleanSupplier watch(Expr condition);

  /** Tells, whenever asked, what the current state earns per step or unit of time. */
  DoubleSupplier watchState(Reward reward);

  /** Tells, whenever asked, what the last step's firing earned. */
  DoubleSupplier watchFiring(Reward reward);
}
