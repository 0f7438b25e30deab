package hornet.chain.solver;

import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ExactValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * The probability of not failing by a horizon. Where a run can survive for ever, only the chance of
 * failing shows early that the survivors have come to rest, so 1 less that chance is tried first.
 *
 * @param forEver the probability of staying undecided for ever
 */
record SurvivalProbability(PendingValues surviving, PendingValues failing, PendingValues forEver)
    implements PendingValues {
  @Override
  public Approximation approximately(BitSet wanted, ErrorTarget tolerance) {
    if (!forEver.support(wanted).isEmpty()) {
      Approximation failed =
          failing.approximately(wanted, tolerance.withRelative(tolerance.relative() / 2));
      IntFunction<WideFloat> rest =
          state -> WideFloat.ONE.subtract(failed.value(state)).max(WideFloat.ZERO);
      ErrorTarget aim = tolerance.over(wanted);
      double error =
          wanted.stream()
              .mapToDouble(state -> aim.share(failed.error(state), rest.apply(state)))
              .max()
              .orElseThrow();
      if (error <= aim.relative()) {
        return Approximation.within(aim.withRelative(error + 2 * WideFloat.ROUNDING), rest);
      }
    }
    return surviving.approximately(wanted, tolerance);
  }

  @Override
  public ExactValues exactly(BitSet wanted, WorkBudget budget) {
    return surviving.exactly(wanted, budget);
  }

  @Override
  public BitSet support(BitSet wanted) {
    return surviving.support(wanted);
  }
}
