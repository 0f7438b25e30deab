package hornet.symmetry.group;

import hornet.base.LimitException;

/** How much longer a search for symmetries may go on, in vertices and edges visited. */
public final class SearchBudget {
  /** Some seconds' work, and enough for a few thousand alike parts. */
  private static final long STEPS = 500_000_000;

  private long left = STEPS;

  /** Throws a {@link LimitException} once the budget is spent. */
  public void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new LimitException("the search passes its limit of " + STEPS + " steps");
    }
  }
}
