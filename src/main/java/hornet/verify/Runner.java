package hornet.verify;

import hornet.base.Progress;

/**
 * Gets a job's output, from the tool itself or from a record. It throws {@link
 * hornet.base.BackendException} if the tool is missing or does not finish.
 */
@FunctionalInterface
public interface Runner {
  Output run(Job job);

  /** Throws if the tool is missing, so that no work is spent on its export. */
  default void require(Tool tool) {}

  /** The same runner, which tells how long a tool has been at work. */
  default Runner reportingTo(Progress listener) {
    return this;
  }
}
