package hornet.report.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A range of values with round ticks, the first and last of which are its ends. */
record PlotAxis(List<BigDecimal> ticks, boolean isLogarithmic) {
  private static final int MOST_INTERVALS = 8;

  /** Values that differ by less than this share of their size differ only by rounding. */
  private static final double RESOLUTION = 1e-8;

  /** A linear axis over the finite values. It starts at zero if that wastes little room. */
  static PlotAxis ofValues(DoubleStream values) {
    double[] sorted = distinct(values);
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    return linear(low > 0 && low < high / 4 ? 0 : low, high, false);
  }

  /** An axis for the values that were chosen. Whole numbers get whole ticks. */
  static PlotAxis ofArguments(DoubleStream arguments) {
    double[] sorted = distinct(arguments);
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    double median = sorted[sorted.length / 2];
    if (low > 0 && high >= 50 * low && median < high / 4) {
      return logarithmic(low, high);
    }
    return linear(low, high, Arrays.stream(sorted).allMatch(x -> x == Math.rint(x)));
  }

  private static double[] distinct(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().distinct().toArray();
    return sorted.length == 0 ? new double[] {0, 1} : sorted;
  }

  private static PlotAxis linear(double least, double most, boolean whole) {
    BigDecimal low = BigDecimal.valueOf(least);
    BigDecimal high = BigDecimal.valueOf(most);
    if (most - least <= RESOLUTION * Math.abs(most)) {
      BigDecimal margin = most == 0 ? BigDecimal.ONE : high.abs().movePointLeft(1);
      low = least == 0 ? low : low.subtract(margin);
      high = high.add(margin);
    }
    int finest = exponent(high.subtract(low)) - 1;
    for (int power = whole ? Math.max(0, finest) : finest; ; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit, -power);
        long first = steps(low, step, RoundingMode.FLOOR);
        int count = (int) (steps(high, step, RoundingMode.CEILING) - first);
        if (count <= MOST_INTERVALS) {
          return new PlotAxis(
              IntStream.rangeClosed(0, Math.max(1, count))
                  .mapToObj(i -> step.multiply(BigDecimal.valueOf(first + i)))
                  .toList(),
              false);
        }
      }
    }
  }

  /** A value that passes a tick only by rounding, as 1.0000000001 does, needs no further one. */
  private static long steps(BigDecimal value, BigDecimal step, RoundingMode rounding) {
    return value.divide(step, 4, RoundingMode.HALF_EVEN).setScale(0, rounding).longValueExact();
  }

  private static PlotAxis logarithmic(double low, double high) {
    int first = exponent(BigDecimal.valueOf(low));
    int last = exponent(BigDecimal.valueOf(Math.nextDown(high))) + 1;
    int stride = (last - first + MOST_INTERVALS - 1) / MOST_INTERVALS;
    List<BigDecimal> ticks = new ArrayList<>();
    for (int power = first; power < last + stride; power += stride) {
      ticks.add(BigDecimal.valueOf(1, -power));
    }
    return new PlotAxis(ticks, true);
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** Where a value lies, from 0 at the first tick to 1 at the last, and no further. */
  double share(double value) {
    double first = scaled(ticks.get(0).doubleValue());
    double last = scaled(ticks.get(ticks.size() - 1).doubleValue());
    return Math.max(0, Math.min(1, (scaled(value) - first) / (last - first)));
  }

  /** Halved, so that no difference overflows. */
  private double scaled(double value) {
    double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
    return isLogarithmic ? StrictMath.log(finite) : finite / 2;
  }

  /** The ticks as text: all as decimals, or all with an exponent if some would be long. */
  List<String> labels() {
    boolean isPlain = ticks.stream().allMatch(t -> t.signum() == 0 || Math.abs(exponent(t)) <= 5);
    return ticks.stream().map(tick -> label(tick, isPlain).replace('-', '−')).toList();
  }

  private static String label(BigDecimal tick, boolean isPlain) {
    if (tick.signum() == 0) {
      return "0";
    }
    return isPlain
        ? tick.toPlainString()
        : tick.movePointLeft(exponent(tick)).stripTrailingZeros().toPlainString()
            + "e"
            + exponent(tick);
  }
}
