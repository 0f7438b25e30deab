package hornet.engine;

import hornet.model.Expr;
import hornet.model.Reward;
import hornet.model.State;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/**
 * A tangible state that moves at random, for one thread. It must be restarted before all else.
 * Where it goes depends on the random numbers since the last restart alone, not on earlier runs.
 */
public interface RandomWalker {
  /** Goes to the initial state, and on from there while that is vanishing. */
  void restart(RandomGenerator random);

  /** Whether no event is enabled: in a deadlock, or the truncated state. */
  boolean isAbsorbed();

  boolean isTruncated();

  /** The sum of the rates out of the current state. */
  double exitRate();

  /**
   * Takes one firing, chosen in proportion to its rate, and then the immediate ones up to the next
   * tangible state. The walker must not be absorbed.
   */
  void step(RandomGenerator random);

  EventSequence lastStep();

  State state();

  /** Tells, whenever asked, whether the current state satisfies the condition. */
  BooleanSupplier watch(Expr condition);

  /** Tells, whenever asked, what the current state earns per step or unit of time. */
  DoubleSupplier watchState(Reward reward);

  /** Tells, whenever asked, what the last step's firings earned. */
  DoubleSupplier watchFiring(Reward reward);
}
