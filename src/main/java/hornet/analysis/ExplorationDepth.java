package hornet.analysis;

import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.Query;
import hornet.model.StateFormula;
import java.util.Optional;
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
    return searchedPath(query, time).isPresent()
        ? FIRST_TRY
        : (int) Math.min(WHOLE, reach(query, time));
  }

  /**
   * The probability, if the query is one or a threshold on one, that is answered by exploring ever
   * deeper: it has a horizon in continuous time, and nothing nested.
   */
  static Optional<Query.OnPath> searchedPath(Query query, TimeDomain time) {
    return time == TimeDomain.CONTINUOUS
            && query.withoutThreshold() instanceof Query.OnPath path
            && path.horizon().filter(end -> end.signum() > 0).isPresent()
            && path.subqueries().count() == 1
            && !filters(path)
        ? Optional.of(path)
        : Optional.empty();
  }

  /** How many steps ahead of a state its answer depends on. */
  private static long reach(Query query, TimeDomain time) {
    if (filters(query)) {
      return WHOLE;
    }

    // A state's successors tell whether it is a deadlock.
    long atLast = time == TimeDomain.CONTINUOUS || looksAtLastSuccessors(query) ? 1 : 0;
    return ownSteps(query, time)
        + query.nested().mapToLong(inner -> reach(inner, time)).reduce(atLast, Math::max);
  }

  private static long ownSteps(Query query, TimeDomain time) {
    if (query instanceof Query.Next) {
      return 1;
    }
    if (!(query instanceof Query.Measure)) {
      return 0;
    }
    return time == TimeDomain.DISCRETE || query.horizon().equals(Optional.of(Rational.ZERO))
        ? steps(query)
        : WHOLE;
  }

  private static boolean filters(Query query) {
    return query instanceof Query.Filter
        || query instanceof Query.Count
        || query.formulas().stream()
            .flatMap(StateFormula::parts)
            .anyMatch(StateFormula.Quantified.class::isInstance);
  }

  /** The horizon of a discrete query, or {@link #WHOLE} if it has none that fits. */
  static int steps(Query query) {
    Optional<Rational> horizon = query.horizon();
    if (query instanceof Query.OnPath path) {
      horizon = path.window().in(TimeDomain.DISCRETE).to();
    }
    return horizon.filter(Rational::isInt).map(Rational::intValueExact).orElse(WHOLE);
  }

  private static boolean looksAtLastSuccessors(Query query) {
    Stream<Expr> terms =
        query instanceof Query.InstantReward || query instanceof Query.Term
            ? ((Query.OnReward) query).reward().inState().stream()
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
