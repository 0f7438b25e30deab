package hornet.analysis;

import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.Query;
import java.util.stream.Stream;

/**
 * How deep to explore.
 *
 * @param last the depth of the last try
 * @param states how many it found
 * @param next the depth to try if that was not enough
 */
record ExplorationDepth(int last, int states, int next) {
  static final ExplorationDepth START = new ExplorationDepth(0, 1, 0);

  static final int WHOLE = Integer.MAX_VALUE;

  /** Where the search for a time-bounded probability begins. */
  private static final int FIRST_TRY = 12;

  /** By how much each further try should multiply the states. */
  private static final double GROWTH = 4;

  /**
   * Where to begin. A time-bounded probability may ask for more. A time-bounded reward takes the
   * whole chain: what lies past a frontier, however unlikely, may be worth any amount.
   */
  static int needed(Query query, TimeDomain time) {
    if (query.horizon().isEmpty()) {
      return WHOLE;
    }
    if (time == TimeDomain.CONTINUOUS && query.horizon().get().signum() > 0) {
      return query instanceof Query.OnReward ? WHOLE : FIRST_TRY;
    }
    // A state's successors tell whether it is a deadlock.
    int further = time == TimeDomain.CONTINUOUS || looksAtLastSuccessors(query) ? 1 : 0;
    return (int) Math.min(WHOLE, (long) steps(query) + further);
  }

  /** The horizon of a discrete query, or {@link #WHOLE} if it has none that fits. */
  static int steps(Query query) {
    return query.horizon().filter(Rational::isInt).map(Rational::intValueExact).orElse(WHOLE);
  }

  private static boolean looksAtLastSuccessors(Query query) {
    Stream<Expr> terms =
        query instanceof Query.InstantReward instant
            ? instant.reward().inState().stream()
            : query.conditions().stream();
    return terms.anyMatch(term -> term.uses(Operator.DEADLOCK));
  }

  /**
   * At most twice as deep, and less where the last two tries show that the states multiply fast.
   */
  ExplorationDepth reached(int depth, int found) {
    double steps = (depth - last) * Math.log(GROWTH) / Math.log((double) found / states);
    return new ExplorationDepth(depth, found, (int) (depth + Math.max(1, Math.min(depth, steps))));
  }
}
