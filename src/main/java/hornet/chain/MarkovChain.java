package hornet.chain;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A finite Markov chain as a sparse matrix of exact, positive rates, which {@link TimeDomain} reads
 * as a DTMC or a CTMC. It starts in a distribution. A row names each target once, in ascending
 * order, and may name its own state. An absorbing state has an empty row.
 *
 * <p>The edges of state {@code s} are those from {@code rowStart(s)} up to {@code rowEnd(s)}.
 */
public final class MarkovChain {
  private final int size;
  private final int[] rowStarts;
  private final PagedInts targets;
  private final RationalVector rates;
  private final InitialDistribution start;

  private MarkovChain(Builder builder, InitialDistribution start) {
    this.start = start;
    this.size = builder.rowStarts.size() - 1;
    this.rowStarts = builder.rowStarts.elements();
    this.targets = builder.targets;
    this.rates = builder.rates.build();
  }

  public InitialDistribution start() {
    return start;
  }

  /** The number of states. */
  public int size() {
    return size;
  }

  public int edges() {
    return rowStarts[size];
  }

  public int rowStart(int state) {
    return rowStarts[state];
  }

  public int rowEnd(int state) {
    return rowStarts[state + 1];
  }

  public boolean hasEmptyRow(int state) {
    return rowStart(state) == rowEnd(state);
  }

  public int target(int edge) {
    return targets.get(edge);
  }

  public Rational rate(int edge) {
    return rates.get(edge);
  }

  /** By edge. */
  public RationalVector rates() {
    return rates;
  }

  /** The sum of a state's row. */
  public Rational exitRate(int state) {
    Rational sum = Rational.ZERO;
    for (int edge = rowStart(state); edge < rowEnd(state); edge++) {
      sum = sum.add(rate(edge));
    }
    return sum;
  }

  /** Takes the rows in the order of their states. It is spent once built. */
  public static final class Builder {
    private final IntArrayList rowStarts = IntArrayList.of(0);
    private final PagedInts targets = new PagedInts();
    private final RationalVector.Builder rates = new RationalVector.Builder();
    private int lastTarget = -1;

    /** Adds an edge to the current row, whose targets must ascend. */
    public Builder add(int target, Rational rate) {
      if (target <= lastTarget || rate.signum() <= 0) {
        throw new IllegalArgumentException("edge to " + target + " at rate " + rate);
      }
      lastTarget = target;
      targets.add(target);
      rates.add(rate);
      return this;
    }

    public Builder endRow() {
      rowStarts.add(targets.size());
      lastTarget = -1;
      return this;
    }

    /** A chain that starts in state 0. */
    public MarkovChain build() {
      return build(InitialDistribution.at(0));
    }

    public MarkovChain build(InitialDistribution start) {
      return new MarkovChain(this, start);
    }
  }
}
