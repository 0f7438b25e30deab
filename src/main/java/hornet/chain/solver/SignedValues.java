package hornet.chain.solver;

import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.ProvenValue;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Expected values of any sign. Only fractions are found for the whole. Gains and losses are
 * approximated apart, since the methods keep a relative error only where nothing cancels.
 */
record SignedValues(PendingValues whole, PendingValues gains, Optional<PendingValues> losses) {
  /** For values that are not negative. */
  SignedValues(PendingValues values) {
    this(values, values, Optional.empty());
  }

  IntFunction<ProvenValue> intervals(BitSet wanted, ErrorTarget tolerance) {
    Approximation gained = gains.approximately(wanted, tolerance);
    if (losses.isEmpty()) {
      return gained::interval;
    }
    Approximation lost = losses.get().approximately(wanted, tolerance);
    return state -> gained.interval(state).subtract(lost.interval(state));
  }
}
