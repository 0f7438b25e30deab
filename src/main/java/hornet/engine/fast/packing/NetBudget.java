package hornet.engine.fast.packing;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.engine.ExplorationOptions;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.engine.fast.net.NetShape;

/**
 * Stops a search whose nets keep growing. A new structure or a long number costs as much as many
 * states, so such a search would run for hours before it reached the limit on states. Here each is
 * charged as the number of states that would take about as long.
 */
public final class NetBudget {
  private static final int STATES_PER_NODE = 4;
  private static final int CHARACTERS_PER_STATE = 16;
  private static final int STATES_PER_LONG_NUMBER = 8;
  private static final int BITS_PER_STATE = 16;

  private final int limit;
  private long spent;
  private int shapes;
  private int longNumbers;

  /**
   * A lower limit on states than the default is meant to count states, and changes nothing here.
   */
  public NetBudget(int maxStates) {
    limit = Math.max(maxStates, ExplorationOptions.DEFAULT_MAX_STATES);
  }

  public void charge(NetShape shape) {
    long characters = shape.skeleton.places().stream().mapToLong(String::length).sum();
    shapes++;
    spend(
        STATES_PER_NODE * ((long) shape.places() + shape.transitions())
            + characters / CHARACTERS_PER_STATE);
  }

  public void charge(Rational rate) {
    if (rate.bitLength() >= Long.SIZE - 1) {
      longNumbers++;
      spend(STATES_PER_LONG_NUMBER + rate.bitLength() / BITS_PER_STATE);
    }
  }

  private void spend(long states) {
    spent += states;
    if (spent > limit) {
      throw new LimitException(
          "the model's nets have "
              + (shapes > longNumbers
                  ? shapes + " different structures"
                  : longNumbers + " different rates that are very long fractions")
              + ", which weigh more than the limit of "
              + limit
              + " states",
          GrowthDiagnosis.MORE_STATES);
    }
  }
}
