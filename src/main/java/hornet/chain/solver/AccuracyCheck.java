package hornet.chain.solver;

import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.RationalVector;
import hornet.chain.numeric.PendingValue;
import hornet.chain.numeric.ProvenValue;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Computes quantities to an {@link RequiredAccuracy}, and lets no estimate pass that falls short of
 * it.
 */
record AccuracyCheck(RequiredAccuracy accuracy, ProgressListener progress) {
  /** The solvers get this share of the error. The rest is for what is done with their results. */
  private static final double SHARE = 0.5;

  /** About the best that the solvers can do. */
  private static final double UTMOST = 1e-20;

  ProvenValue of(PendingValue quantity) {
    return of(quantity, () -> approximate(quantity));
  }

  /** For a quantity that is 1 less another, which is tried first. */
  ProvenValue ofComplement(PendingValue quantity, PendingValue other) {
    return of(
        quantity,
        () -> {
          ProvenValue rest = ProvenValue.ONE.subtract(approximate(other));
          return meets(rest) ? rest : approximate(quantity);
        });
  }

  private ProvenValue approximate(PendingValue quantity) {
    return quantity.approximately(SHARE * accuracy.precision(), progress);
  }

  /** For a quantity that is linear in some values of any sign. */
  ProvenValue of(RationalVector values, Function<IntFunction<Rational>, PendingValue> quantity) {
    PendingValue whole = quantity.apply(values::get);
    if (IntStream.range(0, values.size()).allMatch(state -> values.get(state).signum() >= 0)) {
      return of(whole);
    }
    PendingValue gains = quantity.apply(state -> values.get(state).max(Rational.ZERO));
    PendingValue losses = quantity.apply(state -> values.get(state).negate().max(Rational.ZERO));
    return of(whole, () -> difference(whole, gains, losses));
  }

  private ProvenValue of(PendingValue quantity, Supplier<ProvenValue> approximation) {
    Optional<Rational> exact = accuracy.isExact() ? quantity.exactly(progress) : Optional.empty();
    return exact
        .map(ProvenValue::of)
        .orElseGet(() -> checked(approximation.get().withoutFraction()));
  }

  /** The more the parts cancel, the better they must be known; to show a 0 takes fractions. */
  private ProvenValue difference(PendingValue whole, PendingValue gains, PendingValue losses) {
    ProvenValue best = approximate(gains).subtract(approximate(losses));
    try {
      if (!meets(best)) {
        double finer = Math.max(UTMOST, Math.pow(accuracy.precision(), 2) / best.radius() / 100);
        best = gains.approximately(finer, progress).subtract(losses.approximately(finer, progress));
      }
      return meets(best) ? best : whole.exactly(progress).map(ProvenValue::of).orElse(best);
    } catch (LimitException tooCostly) {
      return best;
    }
  }

  private boolean meets(ProvenValue estimate) {
    return estimate.error() <= accuracy.precision();
  }

  private ProvenValue checked(ProvenValue estimate) {
    if (!meets(estimate)) {
      throw new LimitException(
          "the relative error cannot be met: the value lies " + estimate.range());
    }
    return estimate;
  }
}
