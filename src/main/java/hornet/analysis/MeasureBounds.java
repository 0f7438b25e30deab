package hornet.analysis;

import hornet.chain.StateSets;
import hornet.chain.solver.StateComparison;
import hornet.chain.solver.StateQuantity;
import hornet.model.StateFormula;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * A measure on a chain of which some states have an unknown future, and some formulas are
 * undecided.
 *
 * @param value as if every run failed, or stopped earning, where something is unknown
 * @param upper for a probability, as if every such run succeeded; none if nothing is unknown
 * @param cut the probability of meeting something unknown before the measure is decided. It is
 *     absent if there is nothing such, and where only the difference of the other two can tell.
 */
record MeasureBounds(
    StateQuantity value, Optional<StateQuantity> upper, Optional<StateQuantity> cut) {

  /** The verdicts of a threshold on it, in some states. */
  StateVerdicts compare(StateFormula.Threshold threshold, BitSet states) {
    StateComparison least = value.compare(states, threshold.number());
    StateComparison most =
        upper.map(bound -> bound.compare(states, threshold.number())).orElse(least);
    BitSet open = upper.isEmpty() && cut.isPresent() ? cut.get().support(states) : new BitSet();
    IntFunction<TruthValue> verdict =
        state ->
            open.get(state)
                ? TruthValue.UNDECIDED
                : judge(threshold, least.sign(state), most.sign(state));
    return new StateVerdicts(
        StateSets.where(states, state -> verdict.apply(state) == TruthValue.TRUE),
        StateSets.where(states, state -> verdict.apply(state) != TruthValue.FALSE));
  }

  /** The verdict of a threshold on its mean over the start, which has these states. */
  TruthValue compareAtStart(StateFormula.Threshold threshold, BitSet start) {
    if (upper.isEmpty() && cut.isPresent() && !cut.get().support(start).isEmpty()) {
      return TruthValue.UNDECIDED;
    }
    OptionalInt least = value.compareAtStart(threshold.number());
    return judge(
        threshold,
        least,
        upper.map(bound -> bound.compareAtStart(threshold.number())).orElse(least));
  }

  /** From how the least and the greatest value that is possible stand to the number. */
  static TruthValue judge(StateFormula.Threshold threshold, OptionalInt least, OptionalInt most) {
    boolean low = threshold.accepts(least.orElse(-1));
    boolean high = threshold.accepts(most.orElse(1));
    return TruthValue.of(low && high, low || high);
  }
}
