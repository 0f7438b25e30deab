package hornet.chain;

import hornet.base.Rational;

/**
 * Lets a DTMC be treated as the CTMC of the same rates. Only its clock differs: it counts firings,
 * and so runs at each state's exit rate.
 */
public final class FiringClock {
  private FiringClock() {}

  /** How fast time passes in a state, per unit of the CTMC's time. */
  public static Rational rate(MarkovChain chain, TimeDomain time, int state) {
    return time == TimeDomain.CONTINUOUS || chain.hasEmptyRow(state)
        ? Rational.ONE
        : chain.exitRate(state);
  }
}
