package hornet.simulation;

import hornet.base.LimitException;

/**
 * Something that each run gives a value.
 *
 * @param isIndicator whether that is 0 or 1, so that its mean is a probability
 */
public record MeasuredQuantity(String name, boolean isIndicator) {
  static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new LimitException("a reward lies outside the range of doubles");
    }
    return value;
  }
}
