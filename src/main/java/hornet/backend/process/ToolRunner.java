package hornet.backend.process;

import hornet.base.ProgressListener;

/**
 * Gets a job's output, from the tool itself or from a record. It throws {@link
 * hornet.base.BackendException} if the tool is missing or does not finish.
 */
@FunctionalInterface
public interface ToolRunner {
  ToolOutput run(ToolJob job);

  /** Throws if the tool is missing, so that no work is spent on its export. */
  default void require(ExternalTool tool) {}

  /** The same runner, which tells how long a tool has been at work. */
  default ToolRunner reportingTo(ProgressListener listener) {
    return this;
  }
}
