package hornet.chain.numeric;

import hornet.base.HeapWatch;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Remedy;
import hornet.base.Setting;

/**
 * Counts work against a limit, and shows its progress. The unit is an operation on machine words.
 * Work is counted and not timed, so that a question is answered or refused alike on every machine.
 */
public final class WorkBudget {
  /** What a multiplication and an addition of {@link WideFloat} numbers cost. */
  public static final int WIDE_COST = 20;

  /** What one exact answer may cost. */
  public static final long EXACT_LIMIT = 50_000_000_000L;

  private static final long REPORT_EVERY = 1 << 24;

  private final long limit;
  private final ProgressListener progress;
  private long spent;
  private long nextReport = REPORT_EVERY;

  public WorkBudget(long limit, ProgressListener progress) {
    this.limit = limit;
    this.progress = progress;
  }

  /** Counts the work, and tells whether all so far is within the limit. */
  public boolean affords(long work) {
    spent += work;
    if (spent >= nextReport) {
      nextReport = spent + REPORT_EVERY;
      progress.report("solving", spent / 1_000_000, "million operations");
      HeapWatch.requireRoom();
    }
    return spent <= limit;
  }

  public long spent() {
    return spent;
  }

  public long left() {
    return limit - spent;
  }

  /** Counts work on fractions, for which there is no other way to try past the limit. */
  public void spend(long work) {
    if (!affords(work)) {
      throw fractionTooCostly();
    }
  }

  /** Counts a multiplication or division of whole numbers of these lengths. */
  public void spendOnProduct(long bits, long otherBits) {
    spend(50 + (bits / 32 + 1) * (otherBits / 32 + 1));
  }

  /** Counts a greatest common divisor of whole numbers of these lengths. */
  public void spendOnDivisor(long bits, long otherBits) {
    spend(100 + (bits / 32 + 1) * (otherBits + 32) / 2);
  }

  public LimitException fractionTooCostly() {
    return new LimitException(
        "the exact fraction takes more than the limit of "
            + limit / 1_000_000_000
            + " billion operations",
        new Remedy("try {}", Setting.LUMPING),
        new Remedy("leave out {}", Setting.EXACT));
  }
}
