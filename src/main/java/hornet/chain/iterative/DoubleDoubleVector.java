package hornet.chain.iterative;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A mutable vector of double-double numbers, at first zeros. Plain doubles take half the memory.
 */
final class DoubleDoubleVector {
  private final double[] high;
  private double @Nullable [] low;

  DoubleDoubleVector(int size) {
    high = new double[size];
  }

  DD get(int index) {
    return DD.ofSum(high[index], low == null ? 0 : low[index]);
  }

  /** It is 0 for a negative index. */
  DD getOrZero(int index) {
    return DD.ofSum(index < 0 ? 0 : high[index], index < 0 || low == null ? 0 : low[index]);
  }

  void set(int index, DD value) {
    high[index] = value.hi();
    if (low == null && value.lo() != 0) {
      low = new double[high.length];
    }
    if (low != null) {
      low[index] = value.lo();
    }
  }

  /** The entries to the nearest double. It is a view, and not to be changed. */
  double[] rounded() {
    return high;
  }

  void add(double[] addend) {
    for (int index = 0; index < high.length; index++) {
      set(index, get(index).add(addend[index]));
    }
  }
}
