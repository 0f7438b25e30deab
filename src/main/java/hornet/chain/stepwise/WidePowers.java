package hornet.chain.stepwise;

import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Wide;
import java.util.Arrays;
import java.util.stream.IntStream;

/** {@link Powers} in {@link Wide} numbers: slower, but with twice the digits and no underflow. */
final class WidePowers extends Powers {
  private final Wide[][] rows;
  private Wide[] current;
  private Wide[] next;

  WidePowers(StepMatrix matrix) {
    super(matrix);
    rows = IntStream.range(0, matrix.size()).mapToObj(matrix::probabilities).toArray(Wide[][]::new);
    current = IntStream.range(0, matrix.size()).mapToObj(matrix::value).toArray(Wide[]::new);
    next = new Wide[matrix.size()];
    Arrays.fill(next, Wide.ZERO);
  }

  @Override
  Wide initial() {
    return current[0];
  }

  @Override
  double errorPerStep() {
    return 2 * matrix().entryError();
  }

  @Override
  Wide lost() {
    return Wide.ZERO;
  }

  @Override
  int costOfEntry() {
    return Budget.WIDE_COST;
  }

  @Override
  boolean isZero(int row) {
    return current[row].isZero();
  }

  @Override
  Wide extreme(int from, int to, int sign) {
    return Arrays.stream(current, from, to).reduce(sign > 0 ? Wide::max : Wide::min).orElseThrow();
  }

  @Override
  void multiply(int from, int to) {
    int[] columns = matrix().columns();
    for (int row = from; row < to; row++) {
      Wide sum = Wide.ZERO;
      int k = matrix().starts()[row];
      for (Wide probability : rows[row]) {
        sum = sum.add(probability.multiply(current[columns[k++]]));
      }
      next[row] = sum;
    }
  }

  @Override
  void swap(int from, int to) {
    Wide[] old = current;
    current = next;
    next = old;
    Arrays.fill(old, from, to, Wide.ZERO);
  }
}
