package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The scale on which the errors of a {@link KolmogorovEquation} are measured: a positive vector d
 * with {@code Qd <= growth * d}, so that whatever is at most d stays at most {@code exp(growth * t)
 * * d}.
 *
 * <p>The Laplace transform of the solution is such a vector. At the growth that makes it tightest
 * at the horizon it is Chernoff's bound, so it is tiny where the answer is, and errors stay
 * relative.
 */
final class ErrorEnvelope {
  private final long exponent;
  private final List<WideFloat> atHorizon;
  private final long[] magnitudes;

  private ErrorEnvelope(KolmogorovEquation flow, long exponent, List<WideFloat> discounted) {
    WideFloat factor = flow.isCumulative() ? WideFloat.ONE : WideFloat.of(flow.rate(exponent));
    List<WideFloat> scale = discounted.stream().map(factor::multiply).toList();
    this.exponent = exponent;
    WideFloat growth = WideFloat.of(Rational.of(exponent)).exp();
    this.atHorizon = flow.wanted(scale).stream().map(growth::multiply).toList();
    this.magnitudes = scale.stream().mapToLong(WideFloat::exponent).toArray();
  }

  /** None if the budget ends first. */
  static Optional<ErrorEnvelope> tightest(KolmogorovEquation flow, WorkBudget budget) {
    Optional<ErrorEnvelope> best = of(flow, 1, budget);
    while (best.isPresent()) {
      ErrorEnvelope last = best.get();
      Optional<ErrorEnvelope> next = of(flow, last.exponent + 1 + last.exponent / 5, budget);
      if (next.isPresent()
          && Collections.max(next.get().atHorizon).compareTo(Collections.max(last.atHorizon))
              >= 0) {
        return best;
      }
      best = next;
    }
    return best;
  }

  private static Optional<ErrorEnvelope> of(
      KolmogorovEquation flow, long exponent, WorkBudget budget) {
    return flow.resolvent(exponent, budget)
        .map(resolvent -> new ErrorEnvelope(flow, exponent, resolvent.apply(flow.values())));
  }

  /** The growth times the horizon. */
  long exponent() {
    return exponent;
  }

  /** What the wanted entries of d have grown to at the horizon. */
  List<WideFloat> atHorizon() {
    return atHorizon;
  }

  /** A multiple of d that no entry passes in size. Binary exponents suffice for that. */
  WideFloat norm(List<WideFloat> vector) {
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < magnitudes.length; i++) {
      WideFloat entry = vector.get(i);
      greatest = entry.isZero() ? greatest : Math.max(greatest, entry.exponent() - magnitudes[i]);
    }
    return greatest == Long.MIN_VALUE ? WideFloat.ZERO : WideFloat.ONE.scale(greatest + 2);
  }
}
