package hornet.chain.numeric;

import hornet.base.Progress;
import hornet.base.Rational;
import java.util.Optional;

/**
 * An expected value that is yet to be computed. Both ways throw {@link hornet.base.LimitException}
 * past their limit on work.
 */
public interface Quantity {
  /** Its fraction, if it has one. */
  Optional<Rational> exactly(Progress progress);

  /**
   * An interval that holds it, and whose {@link Estimate#radius} aims at the precision. No value
   * that goes into the expectation may be negative.
   */
  Estimate approximately(double precision, Progress progress);
}
