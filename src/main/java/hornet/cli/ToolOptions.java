package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.verify.Installations;
import hornet.verify.ProcessRunner;
import hornet.verify.Runner;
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

  Runner runner() {
    if (seconds.signum() <= 0) {
      throw new BadInputException("--timeout must be more than 0 seconds");
    }
    Duration limit = Duration.ofMillis((long) Math.ceil(seconds.multiply(1000).doubleValue()));
    return new ProcessRunner(Installations.ofThisProcess(), limit);
  }
}
