package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * {@link MatrixPowers} in {@link WideFloat} numbers: slower, but with twice the digits and no
 * underflow.
 */
final class WidePowers extends MatrixPowers {
  private final WideFloat[][] rows;
  private WideFloat[] current;
  private WideFloat[] next;

  WidePowers(StepMatrix matrix) {
    super(matrix);
    rows =
        IntStream.range(0, matrix.size())
            .mapToObj(matrix::probabilities)
            .toArray(WideFloat[][]::new);
    current = IntStream.range(0, matrix.size()).mapToObj(matrix::value).toArray(WideFloat[]::new);
    next = new WideFloat[matrix.size()];
    Arrays.fill(next, WideFloat.ZERO);
  }

  @Override
  WideFloat initial() {
    return current[0];
  }

  @Override
  double errorPerStep() {
    return 2 * matrix().entryError();
  }

  @Override
  WideFloat lost() {
    return WideFloat.ZERO;
  }

  @Override
  int costOfEntry() {
    return WorkBudget.WIDE_COST;
  }

  @Override
  boolean isZero(int row) {
    return current[row].isZero();
  }

  @Override
  WideFloat extreme(int from, int to, int sign) {
    return Arrays.stream(current, from, to)
        .reduce(sign > 0 ? WideFloat::max : WideFloat::min)
        .orElseThrow();
  }

  @Override
  void multiply(int from, int to) {
    int[] columns = matrix().columns();
    for (int row = from; row < to; row++) {
      WideFloat sum = WideFloat.ZERO;
      int k = matrix().starts()[row];
      for (WideFloat probability : rows[row]) {
        sum = sum.add(probability.multiply(current[columns[k++]]));
      }
      next[row] = sum;
    }
  }

  @Override
  void swap(int from, int to) {
    WideFloat[] old = current;
    current = next;
    next = old;
    Arrays.fill(old, from, to, WideFloat.ZERO);
  }
}
