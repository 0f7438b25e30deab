package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.WideFloat;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * What the methods of this package are asked: for some rows of a matrix that can move, the value
 * that is expected at a positive horizon, or its integral up to there.
 *
 * @param wanted the rows
 */
record TransientQuestion(
    StepMatrix matrix,
    boolean isCumulative,
    Rational horizon,
    IntList wanted,
    ErrorTarget tolerance) {

  /** The expected number of steps up to the horizon. */
  WideFloat meanSteps() {
    return matrix.pace().multiply(WideFloat.of(horizon));
  }

  /** What a value counts for in one step. */
  WideFloat perStep() {
    return isCumulative ? WideFloat.ONE.divide(matrix.pace()) : WideFloat.ONE;
  }

  TransientQuestion withRelativeError(double error) {
    return new TransientQuestion(
        matrix, isCumulative, horizon, wanted, tolerance.withRelative(error));
  }

  /** By state, from a value for each wanted row. The error is a share as in the tolerance. */
  Approximation answer(WideFloat[] values, double error) {
    WideFloat[] byRow = new WideFloat[matrix.size()];
    for (int i = 0; i < values.length; i++) {
      byRow[wanted.getInt(i)] = values[i];
    }
    RelevantSubchain live = matrix.live();
    return Approximation.within(
        tolerance.withRelative(error),
        state -> live.index(state) < 0 ? WideFloat.ZERO : byRow[live.index(state)]);
  }
}
