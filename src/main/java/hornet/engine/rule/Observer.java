package hornet.engine.rule;

import hornet.base.Diagnostic;
import hornet.model.SystemTransition;

/** Hears what the firing rule notices on its way, each time that it does. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** An event of the transition is enabled. */
  default void enabled(SystemTransition transition) {}

  /** A pick would be enabled, if only the mark had somewhere to go. */
  default void stranded(SystemTransition transition, Mark mark) {}

  /** Evaluating a term gave a warning. */
  default void warn(Diagnostic warning) {}
}
