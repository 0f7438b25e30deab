package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Wide;
import java.util.List;
import java.util.Optional;

/**
 * The scale on which the errors of a {@link Flow} are measured: a positive vector d with {@code Qd
 * <= growth * d}, so that whatever is at most d stays at most {@code exp(growth * t) * d}.
 *
 * <p>The Laplace transform of the solution is such a vector. At the growth that makes it tightest
 * at the horizon it is Chernoff's bound, so it is tiny where the answer is, and errors stay
 * relative.
 */
final class Envelope {
  private final long exponent;
  private final Wide atHorizon;
  private final long[] magnitudes;

  private Envelope(Flow flow, long exponent, List<Wide> discounted) {
    Wide factor = flow.isCumulative() ? Wide.ONE : Wide.of(flow.rate(exponent));
    List<Wide> scale = discounted.stream().map(factor::multiply).toList();
    this.exponent = exponent;
    this.atHorizon = flow.initial(scale).multiply(Wide.of(Rational.of(exponent)).exp());
    this.magnitudes = scale.stream().mapToLong(Wide::exponent).toArray();
  }

  /** None if the budget ends first. */
  static Optional<Envelope> tightest(Flow flow, Budget budget) {
    Optional<Envelope> best = of(flow, 1, budget);
    while (best.isPresent()) {
      Envelope last = best.get();
      Optional<Envelope> next = of(flow, last.exponent + 1 + last.exponent / 5, budget);
      if (next.isPresent() && next.get().atHorizon.compareTo(last.atHorizon) >= 0) {
        return best;
      }
      best = next;
    }
    return best;
  }

  private static Optional<Envelope> of(Flow flow, long exponent, Budget budget) {
    return flow.resolvent(exponent, budget)
        .map(resolvent -> new Envelope(flow, exponent, resolvent.apply(flow.values())));
  }

  /** The growth times the horizon. */
  long exponent() {
    return exponent;
  }

  /** What the initial state's entry of d has grown to at the horizon. */
  Wide atHorizon() {
    return atHorizon;
  }

  /** A multiple of d that no entry passes in size. Binary exponents suffice for that. */
  Wide norm(List<Wide> vector) {
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < magnitudes.length; i++) {
      Wide entry = vector.get(i);
      greatest = entry.isZero() ? greatest : Math.max(greatest, entry.exponent() - magnitudes[i]);
    }
    return greatest == Long.MIN_VALUE ? Wide.ZERO : Wide.ONE.scale(greatest + 2);
  }
}
