package hornet.cli;

import hornet.chain.Time;
import picocli.CommandLine.Option;

/** How the rates are read. */
final class TimeOption {
  @Option(
      names = "--time",
      paramLabel = "MODE",
      description = "discrete (a DTMC, the default) or continuous (a CTMC).")
  private Time time = Time.DISCRETE;

  Time time() {
    return time;
  }
}
