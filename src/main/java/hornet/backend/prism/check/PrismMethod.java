package hornet.backend.prism.check;

import hornet.chain.TimeDomain;
import hornet.model.Query;
import java.util.List;

/**
 * The ways in which we let PRISM compute. Its default engine is asked for no answer: it drops small
 * probabilities, and stops iterating when values change little, however wrong they still are.
 */
enum PrismMethod {
  /**
   * Interval iteration, which bounds its error. Long-run values still come from plain iteration.
   * The upper bound must be free to rise: where rounding lifts the lower one past 1, PRISM gives
   * up.
   */
  ITERATION(
      "-explicit -intervaliter:nomonotonicabove -gaussseidel -epsilon 1e-12 -maxiters 1000000"),
  /** For bounds on continuous time. PRISM's Poisson weights allow no smaller epsilon. */
  UNIFORMISATION("-explicit -epsilon 1e-9"),
  /** Elimination over fractions, for small chains. It takes no bounded query. */
  EXACT("-exact"),
  /** What a user gets without switches. It also looks at the valuations that are never reached. */
  DEFAULT_ENGINE("-timeout 60");

  private final String switches;

  PrismMethod(String switches) {
    this.switches = switches;
  }

  /** What to try first, for a query and its cut alike. */
  static PrismMethod of(Query query, TimeDomain time) {
    return time == TimeDomain.CONTINUOUS && query.horizon().isPresent()
        ? UNIFORMISATION
        : ITERATION;
  }

  List<String> switches() {
    return List.of(switches.split(" "));
  }
}
