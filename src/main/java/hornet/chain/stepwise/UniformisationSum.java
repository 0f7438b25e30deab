package hornet.chain.stepwise;

import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Optional;

/**
 * Sums, over the number n of steps, its chance times what n steps give. No term is negative, so
 * rounding is relative however tiny the sum. The terms to come are bracketed by the extremes of the
 * current vector, which also ends the work early on a chain that has settled.
 */
final class UniformisationSum {
  private static final int STEPS_PER_CHECK = 8;
  private static final int COST_OF_STEP = 10 * WorkBudget.WIDE_COST;

  /**
   * What is spent on the hope that the chain settles long before a horizon that is out of reach.
   */
  private static final long WORK_ON_HOPE = 10_000_000_000L;

  private final MatrixPowers powers;
  private final WideFloat meanSteps;
  private final StepCountDistribution count;
  private final boolean isCumulative;
  private WideFloat sum = WideFloat.ZERO;

  /** What the steps so far have earned. */
  private WideFloat earned = WideFloat.ZERO;

  private UniformisationSum(MatrixPowers powers) {
    this.powers = powers;
    this.meanSteps = powers.matrix().meanSteps();
    this.count = StepCountDistribution.of(powers.matrix());
    this.isCumulative = powers.matrix().isCumulative();
  }

  /** None if the budget ends first, or rounding or underflow use up the precision. */
  static Optional<ProvenValue> sum(MatrixPowers powers, double precision, WorkBudget budget) {
    return new UniformisationSum(powers).sum(precision, budget);
  }

  private Optional<ProvenValue> sum(double precision, WorkBudget budget) {
    for (long n = 0; ; n++) {
      WideFloat value = powers.initial();
      sum = sum.add(count.chance(n).multiply(isCumulative ? earned : value));
      earned = earned.add(value);
      if (n % STEPS_PER_CHECK == 0) {
        double rounding =
            Math.expm1((n + 2) * (powers.errorPerStep() + 4 * WideFloat.ROUNDING) + count.error(n));
        StepCountDistribution.Tail tail = count.tail(n);
        WideFloat lower = total(tail.leastChance(), tail.leastExcess(), powers.floor());
        WideFloat upper = total(tail.mostChance(), tail.mostExcess(), powers.ceiling());
        WideFloat lost = powers.lost().multiply(isCumulative ? meanSteps : WideFloat.ONE);
        ProvenValue estimate =
            ProvenValue.between(
                ProvenValue.around(lower, rounding).lower(),
                ProvenValue.around(upper.add(lost), rounding).upper());
        if (estimate.radius() <= precision) {
          return Optional.of(estimate);
        }
        if (rounding > precision || upper.subtract(lower).compareTo(lost) <= 0) {
          return Optional.empty();
        }
      }
      long work = COST_OF_STEP + powers.step();
      boolean isInReach = (meanSteps.doubleValue() - n) * work <= budget.left();
      if (!budget.affords(work) || (!isInReach && budget.spent() > WORK_ON_HOPE)) {
        return Optional.empty();
      }
    }
  }

  /** The whole sum, if the tail has this chance and excess, and all later values are as given. */
  private WideFloat total(WideFloat chance, WideFloat excess, WideFloat later) {
    return sum.add(
        isCumulative
            ? chance.multiply(earned).add(excess.multiply(later))
            : chance.multiply(later));
  }
}
