package hornet.cli;

import hornet.chain.TimeDomain;
import picocli.CommandLine.Option;

/** How the rates are read. */
final class TimeOption {
  @Option(
      names = "--time",
      paramLabel = "MODE",
      description = "discrete (a DTMC, the default) or continuous (a CTMC).")
  private TimeDomain time = TimeDomain.DISCRETE;

  TimeDomain time() {
    return time;
  }
}
