package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.linear.Resolvent;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Wide;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Advances a {@link Flow} by a time h, however fast its rates are. With {@code R = r / (r - Q)} and
 * {@code v(n) = (1 - R)^n u}, the generating function of the Laguerre polynomials L gives
 *
 * <pre>exp(tQ) u = sum over n of L(n, rt) R v(n).</pre>
 *
 * <p>The first N terms start at {@code u - v(N)}, and miss the equation by {@code r v(N)} times the
 * sum of the first N polynomials. As {@code |L(n, x)| <= exp(x / 2)}, the error at h is at most
 * {@code 2N exp(rh / 2)} times the norm of v(N), grown as the {@link Envelope} allows. The
 * roundings of each v(n) count as part of v(N).
 */
final class LaguerreStep {
  /** The product rh. A greater one needs fewer terms, and magnifies their errors more. */
  static final int RINGS = 8;

  static final int MOST_TERMS = 120;

  private static final double GREATEST_POLYNOMIAL = Math.exp(RINGS / 2.0);
  private static final List<Wide> POLYNOMIALS = polynomials();

  /**
   * Where a step ends.
   *
   * @param error its norm, as if it had been made at the start of the step
   */
  record End(List<Wide> vector, Wide error, int terms) {}

  private final Flow flow;
  private final Envelope envelope;
  private final Resolvent resolvent;
  private final Wide rate;

  private LaguerreStep(Flow flow, Envelope envelope, Resolvent resolvent, Rational rate) {
    this.flow = flow;
    this.envelope = envelope;
    this.resolvent = resolvent;
    this.rate = Wide.of(rate);
  }

  /** For one of so many equal parts of the horizon, which are at least {@link #fewestParts}. */
  static Optional<LaguerreStep> of(Flow flow, Envelope envelope, long parts, Budget budget) {
    return flow.resolvent(RINGS * parts, budget)
        .map(resolvent -> new LaguerreStep(flow, envelope, resolvent, flow.rate(RINGS * parts)));
  }

  /** With these, r is at least twice the envelope's growth, and so R at most doubles a norm. */
  static long fewestParts(Envelope envelope) {
    return 2 * envelope.exponent() / RINGS + 1;
  }

  private static List<Wide> polynomials() {
    List<Rational> exact = new ArrayList<>(List.of(Rational.ONE, Rational.of(1 - RINGS)));
    for (int n = 1; exact.size() < MOST_TERMS; n++) {
      Rational next =
          exact.get(n).multiply(2L * n + 1 - RINGS).subtract(exact.get(n - 1).multiply(n));
      exact.add(next.divide(Rational.of(n + 1L)));
    }
    return exact.stream().map(Wide::of).toList();
  }

  /** The work of one term. */
  long cost() {
    return resolvent.cost() + 2L * Budget.WIDE_COST * flow.values().size();
  }

  /** None if the terms do not fall to the tolerance, or to their own roundings. */
  Optional<End> from(List<Wide> start, Wide tolerance) {
    double rounding = 8 * (resolvent.error() + (MOST_TERMS + 10) * Wide.ROUNDING);
    List<Wide> rest = new ArrayList<>(start);
    List<Wide> sum = new ArrayList<>(Collections.nCopies(start.size(), Wide.ZERO));
    // What the values earn in R is at most the envelope itself.
    Wide norms = envelope.norm(start).add(flow.isCumulative() ? Wide.ONE : Wide.ZERO);
    for (int n = 0; n < MOST_TERMS; n++) {
      List<Wide> term = smooth(rest, n == 0 && flow.isCumulative());
      for (int i = 0; i < term.size(); i++) {
        sum.set(i, sum.get(i).add(POLYNOMIALS.get(n).multiply(term.get(i))));
        rest.set(i, rest.get(i).subtract(term.get(i)));
      }
      Wide left = envelope.norm(rest);
      Wide noise = norms.multiply(rounding);
      Wide error = left.add(noise).multiply(2 * (n + 1) * GREATEST_POLYNOMIAL);
      if (error.compareTo(tolerance) <= 0 || left.compareTo(noise) <= 0) {
        return Optional.of(new End(sum, error, n + 1));
      }
      norms = norms.add(left);
    }
    return Optional.empty();
  }

  /** R times a vector. Earning is like one more state that stays 1, and that only v(0) has. */
  private List<Wide> smooth(List<Wide> vector, boolean earns) {
    List<Wide> constants = new ArrayList<>(vector.size());
    for (int i = 0; i < vector.size(); i++) {
      constants.add(rate.multiply(vector.get(i)).add(earns ? flow.values().get(i) : Wide.ZERO));
    }
    return resolvent.apply(constants);
  }
}
