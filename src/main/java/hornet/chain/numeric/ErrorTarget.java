package hornet.chain.numeric;

import java.util.BitSet;

/**
 * The error that an approximation aims at: {@code relative * (value + floor)} in each state. With a
 * floor, no effort goes into values that are too small to matter.
 */
public record ErrorTarget(double relative, WideFloat floor) {
  public static ErrorTarget of(double relative) {
    return new ErrorTarget(relative, WideFloat.ZERO);
  }

  public ErrorTarget withRelative(double other) {
    return new ErrorTarget(other, floor);
  }

  /** Without a floor if only one state is wanted, since that one matters. */
  public ErrorTarget over(BitSet wanted) {
    return wanted.cardinality() == 1 ? of(relative) : this;
  }

  /** An error of a value, as the share that {@link #relative} limits. */
  public double share(WideFloat error, WideFloat value) {
    if (error.isZero()) {
      return 0;
    }
    WideFloat scale = value.add(floor);
    return scale.signum() > 0
        ? Math.nextUp(error.divide(scale).doubleValue())
        : Double.POSITIVE_INFINITY;
  }
}
