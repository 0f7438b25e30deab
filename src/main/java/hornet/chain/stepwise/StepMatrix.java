package hornet.chain.stepwise;

import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WideRates;
import java.util.IntSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A {@link RelevantSubchain} as steps of a DTMC: their probabilities P, and a vector of values f. A
 * CTMC is uniformised: its steps come at one pace, and some change nothing.
 */
final class StepMatrix {
  /** A pace above every rate keeps the chance of staying far from 0, and so free of cancelling. */
  private static final double HEADROOM = 33.0 / 32;

  private static final int CANCELLATION = 40;

  private final RelevantSubchain live;
  private final MarkovChain chain;
  private final TimeDomain time;
  private final IntFunction<WideFloat> values;
  private final WideRates rates;
  private final WideFloat pace;
  private final int entries;
  private final int longestRow;

  /** Takes the entries of a row. */
  @FunctionalInterface
  interface EntrySink {
    void accept(int column, WideFloat probability);
  }

  /** The values go by state. */
  StepMatrix(RelevantSubchain live, TimeDomain time, IntFunction<WideFloat> values) {
    this.live = live;
    this.chain = live.chain();
    this.time = time;
    this.values = values;
    this.rates = new WideRates(chain);
    this.pace = time == TimeDomain.DISCRETE ? WideFloat.ONE : fastestRate().multiply(HEADROOM);
    IntSummaryStatistics lengths =
        IntStream.range(0, live.size())
            .map(live::state)
            .map(state -> chain.rowEnd(state) - chain.rowStart(state) + 1)
            .summaryStatistics();
    this.entries = Math.toIntExact(lengths.getSum());
    this.longestRow = lengths.getMax();
  }

  private WideFloat fastestRate() {
    return IntStream.range(0, live.size())
        .mapToObj(row -> rates.leaving(live.state(row)))
        .reduce(WideFloat.ZERO, WideFloat::max);
  }

  /** Whether the row of a state has an entry for staying put that is no edge of the chain. */
  boolean hasIdleStep(int state) {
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

  RelevantSubchain live() {
    return live;
  }

  /** The steps per unit of time. It is 0 for a CTMC that cannot move. */
  WideFloat pace() {
    return pace;
  }

  /** There are no more entries than this. */
  int entries() {
    return entries;
  }

  /** The operations in one product with a vector. */
  long cost() {
    return (long) entries + 2L * size();
  }

  /** The most terms in one row's sum. */
  int longestRow() {
    return longestRow;
  }

  /** Bounds the relative error of a probability or value. */
  double entryError() {
    return CANCELLATION * (2 * longestRow + 4) * WideFloat.ROUNDING;
  }

  /** Works out the entries of one row anew. */
  void forEachEntry(int row, EntrySink sink) {
    int state = live.state(row);
    WideFloat inverse = WideFloat.ONE.divide(paceOf(state));
    if (hasIdleStep(state)) {
      sink.accept(row, WideFloat.ONE.subtract(rates.leaving(state).multiply(inverse)));
    }
    for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
      if (isStep(row, edge)) {
        sink.accept(live.target(edge), rates.of(edge).multiply(inverse));
      }
    }
  }

  WideFloat value(int row) {
    return values.apply(live.state(row));
  }
}
