package hornet.cli;

import hornet.base.Rational;
import hornet.task.ToolSettings;
import java.time.Duration;
import picocli.CommandLine.Option;

/** How outside tools are run. */
final class ToolOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Stops each run of a tool after this long (default: "
              + ToolSettings.DEFAULT_TIMEOUT_SECONDS
              + ").")
  private Rational seconds = Rational.of(ToolSettings.DEFAULT_TIMEOUT_SECONDS);

  ToolSettings settings() {
    return ToolSettings.standard()
        .withTimeout(Duration.ofMillis((long) Math.ceil(seconds.multiply(1000).doubleValue())));
  }
}
