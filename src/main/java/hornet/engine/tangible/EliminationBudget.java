package hornet.engine.tangible;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.engine.ExplorationOptions;
import hornet.engine.diagnosis.GrowthDiagnosis;

/**
 * Stops an elimination whose exact arithmetic would not end in good time. What follows one firing
 * may cost as much as exploring up to the limit on states would.
 */
final class EliminationBudget {
  /**
   * An operation on numbers of this length costs about four times as much as one on short numbers.
   */
  private static final double BITS_PER_STEP = 64;

  /** A vanishing state keeps its row, and takes as much memory as this many tangible ones. */
  private static final int PER_VANISHING_STATE = 10;

  private final int limit;
  private double spent;

  EliminationBudget(int maxStates) {
    limit = Math.max(maxStates, ExplorationOptions.DEFAULT_MAX_STATES);
  }

  void renew() {
    spent = 0;
  }

  void chargeState() {
    spend(PER_VANISHING_STATE);
  }

  /** A product that will be added to a sum. The cost of both is that of a gcd. */
  Rational product(Rational a, Rational b) {
    Rational product = a.multiply(b);
    double length = 1 + product.bitLength() / BITS_PER_STEP;
    spend(length * length);
    return product;
  }

  private void spend(double states) {
    spent += states;
    if (spent > limit) {
      throw new LimitException(
          "the vanishing states that follow one firing are too many, or too entangled, to eliminate exactly: the work passes that of the limit of "
              + limit
              + " states",
          GrowthDiagnosis.MORE_STATES);
    }
  }
}
