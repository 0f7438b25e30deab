package hornet.chain.stepwise;

import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Optional;

/**
 * Sums, over the number n of steps, its chance times what n steps give. It is right for every
 * chain, and its work grows with the horizon. No term is negative, so rounding is relative however
 * tiny the sum, and is counted step by step. The terms to come are bracketed by the extremes of the
 * current vector, which also ends the work early on a chain that has settled.
 */
final class UniformisationSum {
  private static final int COST_OF_STEP = 8 * WorkBudget.WIDE_COST;

  /**
   * What is spent on the hope that the chain settles long before a horizon that is out of reach.
   */
  private static final long WORK_ON_HOPE = 5_000_000_000L;

  private final TransientQuestion question;
  private final PowerSequence powers;
  private final StepCountDistribution count;
  private final PartialSums sums;

  /** For the wanted rows. So many of them are done, with at most this error. */
  private final WideFloat[] values;

  private int done;
  private double error;

  private UniformisationSum(TransientQuestion question, PowerSequence powers) {
    this.question = question;
    this.powers = powers;
    this.count = StepCountDistribution.of(question);
    this.sums = powers.sums(question.wanted(), question.isCumulative());
    this.values = new WideFloat[question.wanted().size()];
  }

  /** None if the budget ends first, or rounding or underflow use up the precision. */
  static Optional<Approximation> sum(
      TransientQuestion question, PowerSequence powers, WorkBudget budget) {
    return new UniformisationSum(question, powers).sum(budget);
  }

  private Optional<Approximation> sum(WorkBudget budget) {
    double steps = question.meanSteps().doubleValue();
    double errorPerStep = powers.errorPerStep() + sums.errorPerStep();
    boolean roundsTooMuch = steps * errorPerStep > question.tolerance().relative();
    long hope = budget.spent() + WORK_ON_HOPE;
    for (long n = 0; ; n++) {
      long work = COST_OF_STEP + sums.add(count.chance(n));
      if (n % PowerSequence.STEPS_PER_BRACKET == 0) {
        boolean canImprove = settleRows(n, Math.expm1((n + 2) * errorPerStep + count.error(n)));
        if (done == values.length) {
          return Optional.of(question.answer(values, error));
        }
        if (!canImprove) {
          return Optional.empty();
        }
      }
      work += powers.step();
      boolean isInReach = !roundsTooMuch && (steps - n) * work <= budget.left();
      if (!budget.affords(work) || (!isInReach && budget.spent() > hope)) {
        return Optional.empty();
      }
    }
  }

  /** Takes the rows that are known well enough by now, and tells whether more steps may help. */
  private boolean settleRows(long n, double rounding) {
    StepCountDistribution.Tail tail = count.tail(n);
    PowerSequence.Bracket later = powers.bracket();
    ErrorTarget tolerance = question.tolerance();
    WideFloat lost =
        later
            .lost()
            .multiply(question.isCumulative() ? question.meanSteps() : WideFloat.ONE)
            .add(sums.lost())
            .multiply(question.perStep());
    for (; done < values.length; done++) {
      WideFloat lower = total(tail.leastChance(), tail.leastExcess(), later.floor());
      WideFloat upper = total(tail.mostChance(), tail.mostExcess(), later.ceiling());
      WideFloat least = ProvenValue.around(lower, rounding).lower();
      WideFloat most = ProvenValue.around(upper.add(lost), rounding).upper();
      WideFloat middle = least.add(most).scale(-1);
      double share = tolerance.share(most.subtract(least).scale(-1), least);
      if (share > tolerance.relative()) {
        return rounding <= tolerance.relative() && upper.subtract(lower).compareTo(lost) > 0;
      }
      values[done] = middle;
      error = Math.max(error, share);
    }
    return true;
  }

  /** The next row's whole sum, if the tail has this chance and excess, and later entries are so. */
  private WideFloat total(WideFloat chance, WideFloat excess, WideFloat later) {
    WideFloat rest =
        question.isCumulative()
            ? chance.multiply(sums.earned(done)).add(excess.multiply(later))
            : chance.multiply(later);
    return sums.sum(done).add(rest).multiply(question.perStep());
  }
}
