package hornet.cli;

import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolRunner;
import hornet.base.BadInputException;
import hornet.base.Rational;
import java.time.Duration;
import picocli.CommandLine.Option;

/** How outside tools are run. */
final class ToolOptions {
  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Stops each run of a tool after this long (default: "
              + ProcessRunner.DEFAULT_LIMIT_SECONDS
              + ").")
  private Rational seconds = Rational.of(ProcessRunner.DEFAULT_LIMIT_SECONDS);

  ToolRunner runner() {
    if (seconds.signum() <= 0) {
      throw new BadInputException("--timeout must be more than 0 seconds");
    }
    Duration limit = Duration.ofMillis((long) Math.ceil(seconds.multiply(1000).doubleValue()));
    return new ProcessRunner(ToolLocator.ofThisProcess(), limit);
  }
}
