package hornet.task;

import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolRunner;
import hornet.base.BadInputException;
import hornet.base.Setting;
import hornet.template.Templates;
import java.time.Duration;

/**
 * How outside tools are found, fed and stopped.
 *
 * @param timeout for each run of a tool
 */
public record ToolSettings(ToolLocator locator, Templates templates, Duration timeout) {
  public static final int DEFAULT_TIMEOUT_SECONDS = ProcessRunner.DEFAULT_LIMIT_SECONDS;

  public ToolSettings {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new BadInputException(Setting.TIMEOUT, "a tool must have more than 0 seconds");
    }
  }

  /** The tools of this process's environment, with the built-in templates. */
  public static ToolSettings standard() {
    return new ToolSettings(
        ToolLocator.ofThisProcess(),
        Templates.builtIn(),
        Duration.ofSeconds(DEFAULT_TIMEOUT_SECONDS));
  }

  public ToolSettings withTemplates(Templates others) {
    return new ToolSettings(locator, others, timeout);
  }

  public ToolSettings withTimeout(Duration other) {
    return new ToolSettings(locator, templates, other);
  }

  ToolRunner runner() {
    return new ProcessRunner(locator, timeout);
  }
}
