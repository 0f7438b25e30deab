package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WideRates;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * A {@link TransientProblem} as steps of a DTMC: their probabilities P, a vector of values f, and
 * how many steps there are. A CTMC is uniformised: its steps come at one pace, and some change
 * nothing.
 */
final class StepMatrix {
  /** A pace above every rate keeps the chance of staying far from 0, and so free of cancelling. */
  private static final double HEADROOM = 33.0 / 32;

  private static final int CANCELLATION = 40;

  private final RelevantSubchain live;
  private final MarkovChain chain;
  private final TimeDomain time;
  private final boolean isCumulative;
  private final Rational horizon;
  private final WideRates rates;
  private final WideFloat pace;
  private final int[] starts;
  private final int[] columns;
  private final int longestRow;

  StepMatrix(RelevantSubchain live, TimeDomain time, boolean isCumulative, Rational horizon) {
    this.live = live;
    this.chain = live.chain();
    this.time = time;
    this.isCumulative = isCumulative;
    this.horizon = horizon;
    this.rates = new WideRates(chain);
    this.pace = time == TimeDomain.DISCRETE ? WideFloat.ONE : fastestPace();
    this.starts = new int[live.size() + 1];
    IntArrayList targets = new IntArrayList();
    int longest = 0;
    for (int row = 0; row < live.size(); row++) {
      int state = live.state(row);
      if (hasIdleStep(state)) {
        targets.add(row);
      }
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        if (isStep(row, edge)) {
          targets.add(live.target(edge));
        }
      }
      starts[row + 1] = targets.size();
      longest = Math.max(longest, chain.rowEnd(state) - chain.rowStart(state) + 1);
    }
    this.columns = targets.toIntArray();
    this.longestRow = longest;
  }

  private WideFloat fastestPace() {
    WideFloat fastest =
        IntStream.range(0, live.size())
            .mapToObj(row -> rates.leaving(live.state(row)))
            .reduce(WideFloat.ZERO, WideFloat::max);
    return fastest.isZero()
        ? WideFloat.ONE.divide(WideFloat.of(horizon))
        : fastest.multiply(HEADROOM);
  }

  private boolean hasIdleStep(int state) {
    return time == TimeDomain.CONTINUOUS || chain.hasEmptyRow(state);
  }

  private boolean isStep(int row, int edge) {
    return live.target(edge) >= 0 && (time == TimeDomain.DISCRETE || live.target(edge) != row);
  }

  /** What a state's rates are divided by. */
  private WideFloat paceOf(int state) {
    if (hasIdleStep(state)) {
      return pace;
    }
    WideFloat sum = WideFloat.ZERO;
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      sum = sum.add(rates.of(edge));
    }
    return sum;
  }

  int size() {
    return live.size();
  }

  TimeDomain time() {
    return time;
  }

  boolean isCumulative() {
    return isCumulative;
  }

  Rational horizon() {
    return horizon;
  }

  /** The expected number of steps up to the horizon. */
  WideFloat meanSteps() {
    return pace.multiply(WideFloat.of(horizon));
  }

  /** Whether some row sums to less than 1. */
  boolean leaks() {
    return live.leaks();
  }

  /** Where each row's entries begin, and the last one's end. Not to be changed. */
  int[] starts() {
    return starts;
  }

  /** The column of each entry. Not to be changed. */
  int[] columns() {
    return columns;
  }

  /** The operations in one product with a vector. */
  long cost() {
    return (long) columns.length + 2L * size();
  }

  /** The most terms in one row's sum. */
  int longestRow() {
    return longestRow;
  }

  /** Bounds the relative error of a probability or value. */
  double entryError() {
    return CANCELLATION * (2 * longestRow + 4) * WideFloat.ROUNDING;
  }

  /** The entries of one row, which are worked out anew. */
  WideFloat[] probabilities(int row) {
    int state = live.state(row);
    WideFloat inverse = WideFloat.ONE.divide(paceOf(state));
    WideFloat[] entries = new WideFloat[starts[row + 1] - starts[row]];
    int next = 0;
    if (hasIdleStep(state)) {
      entries[next++] = WideFloat.ONE.subtract(rates.leaving(state).multiply(inverse));
    }
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (isStep(row, edge)) {
        entries[next++] = rates.of(edge).multiply(inverse);
      }
    }
    return entries;
  }

  /** What a state is worth, or earns in one step. */
  WideFloat value(int row) {
    WideFloat value = rates.round(live.value(row));
    return isCumulative && !value.isZero() ? value.divide(paceOf(live.state(row))) : value;
  }
}
