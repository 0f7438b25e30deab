package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.linear.Resolvent;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Advances a {@link KolmogorovEquation} by a time h, however fast its rates are. With {@code R = r
 * / (r - Q)} and {@code v(n) = (1 - R)^n u}, the generating function of the Laguerre polynomials L
 * gives
 *
 * <pre>exp(tQ) u = sum over n of L(n, rt) R v(n).</pre>
 *
 * <p>The first N terms start at {@code u - v(N)}, and miss the equation by {@code r v(N)} times the
 * sum of the first N polynomials. As {@code |L(n, x)| <= exp(x / 2)}, the error at h is at most
 * {@code 2N exp(rh / 2)} times the norm of v(N), grown as the {@link ErrorEnvelope} allows. The
 * roundings of each v(n) count as part of v(N).
 */
final class LaguerreStep {
  /** The product rh. A greater one needs fewer terms, and magnifies their errors more. */
  static final int RINGS = 8;

  static final int MOST_TERMS = 120;

  private static final double GREATEST_POLYNOMIAL = Math.exp(RINGS / 2.0);
  private static final List<WideFloat> POLYNOMIALS = polynomials();

  /**
   * Where a step ends.
   *
   * @param error its norm, as if it had been made at the start of the step
   */
  record End(List<WideFloat> vector, WideFloat error, int terms) {}

  private final KolmogorovEquation flow;
  private final ErrorEnvelope envelope;
  private final Resolvent resolvent;
  private final WideFloat rate;

  private LaguerreStep(
      KolmogorovEquation flow, ErrorEnvelope envelope, Resolvent resolvent, Rational rate) {
    this.flow = flow;
    this.envelope = envelope;
    this.resolvent = resolvent;
    this.rate = WideFloat.of(rate);
  }

  /** For one of so many equal parts of the horizon, which are at least {@link #fewestParts}. */
  static Optional<LaguerreStep> of(
      KolmogorovEquation flow, ErrorEnvelope envelope, long parts, WorkBudget budget) {
    return flow.resolvent(RINGS * parts, budget)
        .map(resolvent -> new LaguerreStep(flow, envelope, resolvent, flow.rate(RINGS * parts)));
  }

  /** With these, r is at least twice the envelope's growth, and so R at most doubles a norm. */
  static long fewestParts(ErrorEnvelope envelope) {
    return 2 * envelope.exponent() / RINGS + 1;
  }

  private static List<WideFloat> polynomials() {
    List<Rational> exact = new ArrayList<>(List.of(Rational.ONE, Rational.of(1 - RINGS)));
    for (int n = 1; exact.size() < MOST_TERMS; n++) {
      Rational next =
          exact.get(n).multiply(2L * n + 1 - RINGS).subtract(exact.get(n - 1).multiply(n));
      exact.add(next.divide(Rational.of(n + 1L)));
    }
    return exact.stream().map(WideFloat::of).toList();
  }

  /** The work of one term. */
  long cost() {
    return resolvent.cost() + 2L * WorkBudget.WIDE_COST * flow.values().size();
  }

  /** None if the terms do not fall to the tolerance, or to their own roundings. */
  Optional<End> from(List<WideFloat> start, WideFloat tolerance) {
    double rounding = 8 * (resolvent.error() + (MOST_TERMS + 10) * WideFloat.ROUNDING);
    List<WideFloat> rest = new ArrayList<>(start);
    List<WideFloat> sum = new ArrayList<>(Collections.nCopies(start.size(), WideFloat.ZERO));
    // What the values earn in R is at most the envelope itself.
    WideFloat norms =
        envelope.norm(start).add(flow.isCumulative() ? WideFloat.ONE : WideFloat.ZERO);
    for (int n = 0; n < MOST_TERMS; n++) {
      List<WideFloat> term = smooth(rest, n == 0 && flow.isCumulative());
      for (int i = 0; i < term.size(); i++) {
        sum.set(i, sum.get(i).add(POLYNOMIALS.get(n).multiply(term.get(i))));
        rest.set(i, rest.get(i).subtract(term.get(i)));
      }
      WideFloat left = envelope.norm(rest);
      WideFloat noise = norms.multiply(rounding);
      WideFloat error = left.add(noise).multiply(2 * (n + 1) * GREATEST_POLYNOMIAL);
      if (error.compareTo(tolerance) <= 0 || left.compareTo(noise) <= 0) {
        return Optional.of(new End(sum, error, n + 1));
      }
      norms = norms.add(left);
    }
    return Optional.empty();
  }

  /** R times a vector. Earning is like one more state that stays 1, and that only v(0) has. */
  private List<WideFloat> smooth(List<WideFloat> vector, boolean earns) {
    List<WideFloat> constants = new ArrayList<>(vector.size());
    for (int i = 0; i < vector.size(); i++) {
      constants.add(
          rate.multiply(vector.get(i)).add(earns ? flow.values().get(i) : WideFloat.ZERO));
    }
    return resolvent.apply(constants);
  }
}
