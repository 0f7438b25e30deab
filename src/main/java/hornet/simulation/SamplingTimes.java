package hornet.simulation;

import hornet.base.Rational;

/** Evenly spaced times from 0 up to an end, which is always one of them. */
public record SamplingTimes(Rational end, Rational every) {
  public SamplingTimes {
    if (end.signum() < 0 || every.signum() <= 0) {
      throw new IllegalArgumentException("a timeline to " + end + " in steps of " + every);
    }
  }

  /** The number of times, or {@link Long#MAX_VALUE} if they are more. */
  public long size() {
    Rational intervals = end.divide(every).negate().floor().negate();
    return intervals.bitLength() < Long.SIZE - 1
        ? intervals.numerator().longValue() + 1
        : Long.MAX_VALUE;
  }

  public Rational get(long index) {
    return every.multiply(index).min(end);
  }
}
