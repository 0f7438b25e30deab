package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@link MatrixPowers} in {@link WideFloat} numbers: slower, but with twice the digits and no
 * underflow.
 */
final class WidePowers extends MatrixPowers {
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList columns = new IntArrayList();
  private final List<WideFloat> probabilities = new ArrayList<>();
  private final double errorPerStep;
  private WideFloat[] current;
  private WideFloat[] next;

  WidePowers(StepMatrix matrix) {
    super(matrix);
    for (int row = 0; row < matrix.size(); row++) {
      matrix.forEachEntry(
          row,
          (column, probability) -> {
            columns.add(column);
            probabilities.add(probability);
          });
      starts.add(columns.size());
    }
    errorPerStep = 2 * matrix.entryError();
    current = IntStream.range(0, matrix.size()).mapToObj(matrix::value).toArray(WideFloat[]::new);
    next = new WideFloat[matrix.size()];
    Arrays.fill(next, WideFloat.ZERO);
  }

  @Override
  public WideFloat entry(int row) {
    return current[row];
  }

  @Override
  public double errorPerStep() {
    return errorPerStep;
  }

  @Override
  WideFloat lost() {
    return WideFloat.ZERO;
  }

  @Override
  long cost(int from, int to) {
    return WorkBudget.WIDE_COST * (starts.getInt(to) - starts.getInt(from) + 2L * (to - from));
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
    for (int row = from; row < to; row++) {
      WideFloat sum = WideFloat.ZERO;
      for (int k = starts.getInt(row); k < starts.getInt(row + 1); k++) {
        sum = sum.add(probabilities.get(k).multiply(current[columns.getInt(k)]));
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
