package hornet.flat.term;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The values between two ends, which may be infinite. */
public record ValueRange(double least, double most) {
  /** Doubles hold every whole number up to this one. */
  public static final double EXACT = 0x1p53;

  public static final ValueRange NOT_NEGATIVE = new ValueRange(0, Double.POSITIVE_INFINITY);

  public static final ValueRange ALL =
      new ValueRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static ValueRange of(double value) {
    return new ValueRange(value, value);
  }

  /** From 0 to a capacity, or without end if there is none that is a number. */
  public static ValueRange upTo(@Nullable FlatTerm capacity) {
    return capacity instanceof FlatTerm.Constant most
        ? new ValueRange(0, most.value().doubleValue())
        : NOT_NEGATIVE;
  }

  /** The greatest absolute value. */
  public double magnitude() {
    return Math.max(Math.abs(least), Math.abs(most));
  }

  ValueRange plus(ValueRange other) {
    return widened(least + other.least, most + other.most);
  }

  ValueRange times(ValueRange other) {
    return hull(
        product(least, other.least),
        product(least, other.most),
        product(most, other.least),
        product(most, other.most));
  }

  ValueRange over(ValueRange divisor) {
    if (divisor.least <= 0 && divisor.most >= 0) {
      return least >= 0 && divisor.least == 0 ? NOT_NEGATIVE : ALL;
    }
    return hull(
        ratio(least, divisor.least),
        ratio(least, divisor.most),
        ratio(most, divisor.least),
        ratio(most, divisor.most));
  }

  ValueRange floor() {
    return new ValueRange(Math.floor(least), Math.floor(most));
  }

  public ValueRange or(ValueRange other) {
    return new ValueRange(Math.min(least, other.least), Math.max(most, other.most));
  }

  /** The values that both have, if there are any. */
  public Optional<ValueRange> and(ValueRange other) {
    ValueRange both = new ValueRange(Math.max(least, other.least), Math.min(most, other.most));
    return both.least <= both.most ? Optional.of(both) : Optional.empty();
  }

  /** An infinite end stands for finite values, so 0 times it is 0. */
  private static double product(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private static double ratio(double a, double b) {
    return Double.isInfinite(b) ? 0 : a / b;
  }

  private static ValueRange hull(double... ends) {
    return widened(
        DoubleStream.of(ends).min().orElseThrow(), DoubleStream.of(ends).max().orElseThrow());
  }

  /** Allows for rounding, from which whole numbers are safe only up to {@link #EXACT}. */
  static ValueRange widened(double least, double most) {
    if (Double.isNaN(least) || Double.isNaN(most)) {
      return ALL;
    }
    return new ValueRange(
        Math.abs(least) < EXACT ? least : Math.nextDown(least),
        Math.abs(most) < EXACT ? most : Math.nextUp(most));
  }
}
