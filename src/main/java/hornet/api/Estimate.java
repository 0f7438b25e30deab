package hornet.api;

import hornet.simulation.SampleTally;

/**
 * A mean over random runs, with its confidence interval. Unlike a {@link Result}, it is no proof.
 */
public final class Estimate {
  private final SampleTally tally;
  private final SampleTally.Interval interval;

  Estimate(SampleTally tally, double confidence) {
    this.tally = tally;
    this.interval = tally.interval(confidence);
  }

  public double value() {
    return tally.mean();
  }

  public double low() {
    return interval.low();
  }

  public double high() {
    return interval.high();
  }

  /** The share of the runs that broke a bound before they were decided. */
  public double cut() {
    return tally.cut();
  }

  public long runs() {
    return tally.runs();
  }

  @Override
  public String toString() {
    return value() + " (" + low() + " to " + high() + ")";
  }
}
