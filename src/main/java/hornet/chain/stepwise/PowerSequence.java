package hornet.chain.stepwise;

import hornet.chain.numeric.WideFloat;
import it.unimi.dsi.fastutil.ints.IntList;

/** The vectors f, P f, P^2 f and so on of a {@link StepMatrix}, one at a time. */
interface PowerSequence {
  /** {@link #bracket} may be asked at step 0, and again after every so many steps. */
  int STEPS_PER_BRACKET = 8;

  /**
   * What is known of the vectors to come.
   *
   * @param floor none of their entries is smaller
   * @param ceiling none is greater
   * @param lost bounds what underflow has taken from an entry so far
   */
  record Bracket(WideFloat floor, WideFloat ceiling, WideFloat lost) {}

  /** Moves on to the next vector, and returns the work that it took. */
  long step();

  WideFloat entry(int row);

  Bracket bracket();

  /** Bounds the relative error that one step adds. */
  double errorPerStep();

  /** Sums, at first empty, of the entries in some rows. */
  default PartialSums sums(IntList rows, boolean isCumulative) {
    return new PartialSums.Wide(this, rows, isCumulative);
  }
}
