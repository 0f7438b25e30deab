package hornet.simulation;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;

/**
 * Adds doubles without rounding, as a list of parts that do not overlap (Shewchuk's expansions). So
 * the sum does not depend on the order, nor on how the addends are spread over threads and shards.
 */
final class ExactSum {
  private final DoubleArrayList parts = new DoubleArrayList(2);

  void add(double addend) {
    double carry = addend;
    int kept = 0;
    for (int i = 0; i < parts.size(); i++) {
      double part = parts.getDouble(i);
      double sum = carry + part;
      double partInSum = sum - carry;
      double lost = (carry - (sum - partInSum)) + (part - partInSum);
      if (lost != 0) {
        parts.set(kept++, lost);
      }
      carry = sum;
    }
    parts.size(kept);
    parts.add(MeasuredQuantity.finite(carry));
  }

  void addSquareOf(double factor) {
    double square = factor * factor;
    add(square);
    add(Math.fma(factor, factor, -square));
  }

  BigDecimal value() {
    return parts.doubleStream().mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
