package hornet.chain.stepwise;

import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Wide;
import java.util.Optional;

/**
 * Sums, over the number n of steps, its chance times what n steps give. No term is negative, so
 * rounding is relative however tiny the sum. The terms to come are bracketed by the extremes of the
 * current vector, which also ends the work early on a chain that has settled.
 */
final class Series {
  private static final int STEPS_PER_CHECK = 8;
  private static final int COST_OF_STEP = 10 * Budget.WIDE_COST;

  /**
   * What is spent on the hope that the chain settles long before a horizon that is out of reach.
   */
  private static final long WORK_ON_HOPE = 10_000_000_000L;

  private final Powers powers;
  private final Wide meanSteps;
  private final StepCount count;
  private final boolean isCumulative;
  private Wide sum = Wide.ZERO;

  /** What the steps so far have earned. */
  private Wide earned = Wide.ZERO;

  private Series(Powers powers) {
    this.powers = powers;
    this.meanSteps = powers.matrix().meanSteps();
    this.count = StepCount.of(powers.matrix());
    this.isCumulative = powers.matrix().isCumulative();
  }

  /** None if the budget ends first, or rounding or underflow use up the precision. */
  static Optional<Estimate> sum(Powers powers, double precision, Budget budget) {
    return new Series(powers).sum(precision, budget);
  }

  private Optional<Estimate> sum(double precision, Budget budget) {
    for (long n = 0; ; n++) {
      Wide value = powers.initial();
      sum = sum.add(count.chance(n).multiply(isCumulative ? earned : value));
      earned = earned.add(value);
      if (n % STEPS_PER_CHECK == 0) {
        double rounding =
            Math.expm1((n + 2) * (powers.errorPerStep() + 4 * Wide.ROUNDING) + count.error(n));
        StepCount.Tail tail = count.tail(n);
        Wide lower = total(tail.leastChance(), tail.leastExcess(), powers.floor());
        Wide upper = total(tail.mostChance(), tail.mostExcess(), powers.ceiling());
        Wide lost = powers.lost().multiply(isCumulative ? meanSteps : Wide.ONE);
        Estimate estimate =
            Estimate.between(
                Estimate.around(lower, rounding).lower(),
                Estimate.around(upper.add(lost), rounding).upper());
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
  private Wide total(Wide chance, Wide excess, Wide later) {
    return sum.add(
        isCumulative
            ? chance.multiply(earned).add(excess.multiply(later))
            : chance.multiply(later));
  }
}
