package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@link MatrixPowers} in doubles, in units of the greatest value. */
final class DoublePowers extends MatrixPowers {
  /** A smaller entry is dropped, and counted as lost. */
  private static final double LEAST_ENTRY = 0x1p-900;

  /** Its product with an entry cannot underflow. */
  private static final double LEAST_PROBABILITY = 0x1p-120;

  private static final double ROUNDING = 0x1p-53;

  private final double[] probabilities;
  private final WideFloat unit;
  private double[] current;
  private double[] next;
  private long lossySteps;

  private DoublePowers(StepMatrix matrix, double[] probabilities) {
    super(matrix);
    this.probabilities = probabilities;
    this.unit =
        IntStream.range(0, matrix.size())
            .mapToObj(matrix::value)
            .reduce(WideFloat.ZERO, WideFloat::max);
    this.current = new double[matrix.size()];
    this.next = new double[matrix.size()];
    for (int row = 0; row < current.length; row++) {
      WideFloat value = matrix.value(row);
      current[row] = value.divide(unit).doubleValue();
      if (current[row] < LEAST_ENTRY && !value.isZero()) {
        current[row] = 0;
        lossySteps = 1;
      }
    }
  }

  /** None if a probability is too small for doubles. */
  static Optional<MatrixPowers> of(StepMatrix matrix) {
    double[] probabilities =
        IntStream.range(0, matrix.size())
            .mapToObj(matrix::probabilities)
            .flatMap(Arrays::stream)
            .mapToDouble(WideFloat::doubleValue)
            .toArray();
    return Arrays.stream(probabilities).allMatch(probability -> probability >= LEAST_PROBABILITY)
        ? Optional.of(new DoublePowers(matrix, probabilities))
        : Optional.empty();
  }

  @Override
  WideFloat initial() {
    return unit.multiply(current[0]);
  }

  @Override
  double errorPerStep() {
    return (matrix().longestRow() + 1) * ROUNDING + matrix().entryError();
  }

  @Override
  WideFloat lost() {
    return unit.multiply(2 * LEAST_ENTRY * lossySteps);
  }

  @Override
  int costOfEntry() {
    return 1;
  }

  @Override
  boolean isZero(int row) {
    return current[row] == 0;
  }

  @Override
  WideFloat extreme(int from, int to, int sign) {
    double extreme = current[from];
    for (int row = from; row < to; row++) {
      extreme = sign * current[row] > sign * extreme ? current[row] : extreme;
    }
    return unit.multiply(extreme);
  }

  @Override
  void multiply(int from, int to) {
    int[] starts = matrix().starts();
    int[] columns = matrix().columns();
    double[] x = current;
    boolean loses = false;
    for (int row = from; row < to; row++) {
      double sum = 0;
      for (int k = starts[row], end = starts[row + 1]; k < end; k++) {
        sum += probabilities[k] * x[columns[k]];
      }
      if (sum < LEAST_ENTRY) {
        loses |= sum > 0;
        sum = 0;
      }
      next[row] = sum;
    }
    lossySteps += loses ? 1 : 0;
  }

  @Override
  void swap(int from, int to) {
    double[] old = current;
    current = next;
    next = old;
    Arrays.fill(old, from, to, 0);
  }
}
