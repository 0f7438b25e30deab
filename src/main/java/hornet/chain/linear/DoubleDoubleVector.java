package hornet.chain.linear;

import org.apache.commons.numbers.core.DD;

/** A mutable vector of double-double numbers, at first zeros. */
final class DoubleDoubleVector {
  private final double[] high;
  private final double[] low;

  DoubleDoubleVector(int size) {
    high = new double[size];
    low = new double[size];
  }

  DD get(int index) {
    return DD.ofSum(high[index], low[index]);
  }

  void set(int index, DD value) {
    high[index] = value.hi();
    low[index] = value.lo();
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
