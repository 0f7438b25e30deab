package hornet.engine.tangible;

import hornet.base.Rational;
import hornet.model.Expr;
import hornet.model.Reward;
import hornet.model.State;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * States by number, and what terms say about them. It serves one thread at a time. A term without a
 * value throws what {@link hornet.engine.diagnosis.ExamplePaths#explaining} explains.
 */
public interface NumberedStates {
  State state(int number);

  /** The states that have no number, since no time passes in them. */
  default Stream<State> vanishingStates() {
    return Stream.empty();
  }

  IntPredicate satisfying(Expr condition, IntPredicate isDeadlock);

  /** What each state earns per step or unit of time. */
  IntFunction<Rational> earnedIn(Reward reward, IntPredicate isDeadlock);

  /** For each state the sum, over its firings, of rate times reward. */
  IntFunction<Rational> earnedByFirings(Reward reward);
}
