package hornet.backend.prism.check;

import hornet.chain.TimeDomain;
import hornet.model.Query;
import java.util.List;

/**
 * The ways in which we let PRISM compute. Its default engine is asked for no answer: it drops small
 * probabilities, and stops iterating when values change little, however wrong they still are.
 *
 * <p>No method counts rounding, which matters where rates lie far apart: with a loop of rate 5
 * beside exits of rates 1e-13 and 2e-13, interval iteration gives 0.3336 for a probability of 1/3.
 */
enum PrismMethod {
  /**
   * Interval iteration, which bounds its error. Long-run values still come from plain iteration.
   * The upper bound must be free to rise: where rounding lifts the lower one past 1, PRISM gives
   * up.
   */
  ITERATION(
      "-explicit -intervaliter:nomonotonicabove -gaussseidel -epsilon 1e-12 -maxiters 1000000"),
  /** For horizons in continuous time. PRISM's Poisson weights allow no smaller epsilon. */
  UNIFORMISATION(
      "-explicit -intervaliter:nomonotonicabove -gaussseidel -epsilon 1e-9 -maxiters 1000000"),
  /** For a total reward, for which PRISM has no interval iteration. */
  PLAIN_ITERATION("-explicit -gaussseidel -epsilon 1e-12 -maxiters 1000000"),
  /** For a total reward and a horizon in continuous time together. */
  PLAIN_UNIFORMISATION("-explicit -gaussseidel -epsilon 1e-9 -maxiters 1000000"),
  /** For a long-run value on which Gauss-Seidel goes round in circles. Damping breaks those. */
  DAMPED_ITERATION("-sparse -jor -omega 0.9 -epsilon 1e-13 -maxiters 1000000"),

  /** Elimination over fractions, for small chains. */
  EXACT("-exact"),
  /** What a user gets without switches. It also looks at the valuations that are never reached. */
  DEFAULT_ENGINE("-timeout 60");

  private final String switches;

  PrismMethod(String switches) {
    this.switches = switches;
  }

  /** What to try first, for a query and its cut alike. */
  static PrismMethod of(Query query, TimeDomain time) {
    boolean isTimed = time == TimeDomain.CONTINUOUS && hasHorizon(query);
    if (query.subqueries().anyMatch(Query.TotalReward.class::isInstance)) {
      return isTimed ? PLAIN_UNIFORMISATION : PLAIN_ITERATION;
    }
    return isTimed ? UNIFORMISATION : ITERATION;
  }

  /** Whether {@link #EXACT} takes the query. */
  static boolean hasExactAnswer(Query query) {
    return !hasHorizon(query)
        && query
            .subqueries()
            .allMatch(
                part ->
                    !(part instanceof Query.TotalReward
                            || part instanceof Query.Next
                            || part instanceof Query.Term
                            || part instanceof Query.Invariance)
                        || part instanceof Query.Always);
  }

  private static boolean hasHorizon(Query query) {
    return query
        .subqueries()
        .anyMatch(
            part ->
                part instanceof Query.OnPath path
                    ? path.window().from().signum() > 0
                        || path.window().isStrict()
                        || path.horizon().isPresent()
                    : !part.instants().isEmpty());
  }

  boolean uniformises() {
    return this == UNIFORMISATION || this == PLAIN_UNIFORMISATION;
  }

  List<String> switches() {
    return List.of(switches.split(" "));
  }
}
