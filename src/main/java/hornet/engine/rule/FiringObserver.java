package hornet.engine.rule;

import hornet.base.Diagnostic;
import hornet.model.SystemTransition;

/** Hears what the firing rule notices on its way, each time that it does. */
public interface FiringObserver {
  FiringObserver NONE = new FiringObserver() {};

  /** An event of the transition is enabled. */
  default void enabled(SystemTransition transition) {}

  /** A pick would be enabled, if only the mark had somewhere to go. */
  default void stranded(SystemTransition transition, PooledMark mark) {}

  /** Evaluating a term gave a warning. */
  default void warn(Diagnostic warning) {}
}
