package hornet.chain.numeric;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import java.util.Optional;

/**
 * An expected value that is yet to be computed. Both ways throw {@link hornet.base.LimitException}
 * past their limit on work.
 */
public interface PendingValue {
  /** Its fraction, if it has one. */
  Optional<Rational> exactly(ProgressListener progress);

  /**
   * An interval that holds it, and whose {@link ProvenValue#radius} aims at the precision. No value
   * that goes into the expectation may be negative.
   */
  ProvenValue approximately(double precision, ProgressListener progress);
}
