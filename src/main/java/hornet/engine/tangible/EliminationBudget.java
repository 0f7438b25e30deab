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
  /** An operation on numbers of this length costs about as much again as one on short numbers. */
  private static final double BITS_PER_STEP = 100;

  private final int limit;
  private double spent;

  EliminationBudget(int maxStates) {
    limit = Math.max(maxStates, ExplorationOptions.DEFAULT_MAX_STATES);
  }

  void renew() {
    spent = 0;
  }

  /** Pays for an operation on a number, whose cost is that of a gcd. */
  void charge(Rational operand) {
    double length = 1 + operand.bitLength() / BITS_PER_STEP;
    spent += length * length;
    if (spent > limit) {
      throw new LimitException(
          "the vanishing states that follow one firing are too many, or too entangled, to eliminate exactly: the work passes that of the limit of "
              + limit
              + " states",
          GrowthDiagnosis.MORE_STATES);
    }
  }
}
