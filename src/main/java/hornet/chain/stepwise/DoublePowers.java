package hornet.chain.stepwise;

import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.SparseMatrix;
import hornet.chain.numeric.WideFloat;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** {@link MatrixPowers} in doubles, in units of the greatest value. */
final class DoublePowers extends MatrixPowers {
  /** A smaller entry is dropped, and counted as lost. */
  private static final double LEAST_ENTRY = 0x1p-900;

  /** Its product with an entry cannot underflow. */
  private static final double LEAST_PROBABILITY = 0x1p-120;

  private static final double ROUNDING = 0x1p-53;

  /** With less than this to do, a thread costs more to wake than it saves. */
  private static final int WORK_OF_PART = 1 << 16;

  /** Up to so many rows, sums in wide numbers cost little beside the steps. */
  static final int FEW_ROWS = 16;

  private final SparseMatrix probabilities;
  private final SolverResources resources;
  private final double errorPerStep;
  private final WideFloat unit;
  private final AtomicBoolean isLosing = new AtomicBoolean();
  private double[] current;
  private double[] next;
  private long lossySteps;

  private DoublePowers(StepMatrix matrix, SparseMatrix probabilities, SolverResources resources) {
    super(matrix);
    this.probabilities = probabilities;
    this.resources = resources;
    this.errorPerStep = errorPerStep(matrix);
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
  static Optional<DoublePowers> of(StepMatrix matrix, SolverResources resources) {
    SparseMatrix.Builder rows = new SparseMatrix.Builder(matrix.size(), matrix.entries());
    StepMatrix.EntrySink sink = (column, chance) -> rows.add(column, chance.doubleValue());
    for (int row = 0; row < matrix.size(); row++) {
      matrix.forEachEntry(row, sink);
      rows.endRow();
    }
    SparseMatrix probabilities = rows.build();
    return IntStream.range(0, probabilities.start(matrix.size()))
            .allMatch(position -> probabilities.entry(position) >= LEAST_PROBABILITY)
        ? Optional.of(new DoublePowers(matrix, probabilities, resources))
        : Optional.empty();
  }

  static double errorPerStep(StepMatrix matrix) {
    return (matrix.longestRow() + 1) * ROUNDING + matrix.entryError();
  }

  WideFloat unit() {
    return unit;
  }

  double entryInUnits(int row) {
    return current[row];
  }

  @Override
  public WideFloat entry(int row) {
    return unit.multiply(current[row]);
  }

  @Override
  public double errorPerStep() {
    return errorPerStep;
  }

  @Override
  public PartialSums sums(IntList rows, boolean isCumulative) {
    return rows.size() <= FEW_ROWS
        ? super.sums(rows, isCumulative)
        : new DoubleSums(rows.toIntArray(), isCumulative);
  }

  @Override
  WideFloat lost() {
    return unit.multiply(2 * LEAST_ENTRY * lossySteps);
  }

  @Override
  long cost(int from, int to) {
    return probabilities.start(to) - probabilities.start(from) + 2L * (to - from);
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
    int parts = (int) Math.max(1, cost(from, to) / WORK_OF_PART);
    long rows = (long) to - from;
    resources.inParallel(
        parts,
        part ->
            multiplyRows(
                from + (int) (rows * part / parts), from + (int) (rows * (part + 1) / parts)));
    lossySteps += isLosing.getAndSet(false) ? 1 : 0;
  }

  private void multiplyRows(int from, int to) {
    double[] x = current;
    double[] product = next;
    boolean loses = false;
    for (int row = from; row < to; row++) {
      double sum = probabilities.dot(row, x);
      if (sum < LEAST_ENTRY) {
        loses |= sum > 0;
        sum = 0;
      }
      product[row] = sum;
    }
    if (loses) {
      isLosing.set(true);
    }
  }

  @Override
  void swap(int from, int to) {
    double[] old = current;
    current = next;
    next = old;
    Arrays.fill(old, from, to, 0);
  }

  /** Sums for many rows. A chance whose product with an entry could underflow counts as lost. */
  private final class DoubleSums implements PartialSums {
    private final int[] rows;
    private final boolean isCumulative;
    private final double[] sums;
    private final double[] earned;
    private WideFloat lostInUnits = WideFloat.ZERO;
    private long steps;

    DoubleSums(int[] rows, boolean isCumulative) {
      this.rows = rows;
      this.isCumulative = isCumulative;
      this.sums = new double[rows.length];
      this.earned = new double[rows.length];
    }

    @Override
    public long add(WideFloat chance) {
      double weight = chance.doubleValue();
      steps++;
      if (weight < LEAST_PROBABILITY) {
        lostInUnits = lostInUnits.add(chance.multiply(2.0 * steps));
        weight = 0;
      }
      for (int i = 0; i < rows.length; i++) {
        double entry = current[rows[i]];
        sums[i] += weight * (isCumulative ? earned[i] : entry);
        earned[i] += entry;
      }
      return rows.length;
    }

    @Override
    public WideFloat sum(int position) {
      return unit.multiply(sums[position]);
    }

    @Override
    public WideFloat earned(int position) {
      return unit.multiply(earned[position]);
    }

    @Override
    public double errorPerStep() {
      return 2 * ROUNDING;
    }

    @Override
    public WideFloat lost() {
      return unit.multiply(lostInUnits);
    }
  }
}
