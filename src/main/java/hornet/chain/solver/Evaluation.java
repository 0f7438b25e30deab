package hornet.chain.solver;

import hornet.base.LimitException;
import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.RationalVector;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Quantity;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Computes quantities to an {@link Accuracy}, and lets no estimate pass that falls short of it. */
record Evaluation(Accuracy accuracy, Progress progress) {
  /** The solvers get this share of the error. The rest is for what is done with their results. */
  private static final double SHARE = 0.5;

  /** About the best that the solvers can do. */
  private static final double UTMOST = 1e-20;

  Estimate of(Quantity quantity) {
    return of(quantity, () -> approximate(quantity));
  }

  /** For a quantity that is 1 less another, which is tried first. */
  Estimate ofComplement(Quantity quantity, Quantity other) {
    return of(
        quantity,
        () -> {
          Estimate rest = Estimate.ONE.subtract(approximate(other));
          return meets(rest) ? rest : approximate(quantity);
        });
  }

  private Estimate approximate(Quantity quantity) {
    return quantity.approximately(SHARE * accuracy.precision(), progress);
  }

  /** For a quantity that is linear in some values of any sign. */
  Estimate of(RationalVector values, Function<IntFunction<Rational>, Quantity> quantity) {
    Quantity whole = quantity.apply(values::get);
    if (IntStream.range(0, values.size()).allMatch(state -> values.get(state).signum() >= 0)) {
      return of(whole);
    }
    Quantity gains = quantity.apply(state -> values.get(state).max(Rational.ZERO));
    Quantity losses = quantity.apply(state -> values.get(state).negate().max(Rational.ZERO));
    return of(whole, () -> difference(whole, gains, losses));
  }

  private Estimate of(Quantity quantity, Supplier<Estimate> approximation) {
    Optional<Rational> exact = accuracy.isExact() ? quantity.exactly(progress) : Optional.empty();
    return exact.map(Estimate::of).orElseGet(() -> checked(approximation.get().withoutFraction()));
  }

  /** The more the parts cancel, the better they must be known; to show a 0 takes fractions. */
  private Estimate difference(Quantity whole, Quantity gains, Quantity losses) {
    Estimate best = approximate(gains).subtract(approximate(losses));
    try {
      if (!meets(best)) {
        double finer = Math.max(UTMOST, Math.pow(accuracy.precision(), 2) / best.radius() / 100);
        best = gains.approximately(finer, progress).subtract(losses.approximately(finer, progress));
      }
      return meets(best) ? best : whole.exactly(progress).map(Estimate::of).orElse(best);
    } catch (LimitException tooCostly) {
      return best;
    }
  }

  private boolean meets(Estimate estimate) {
    return estimate.error() <= accuracy.precision();
  }

  private Estimate checked(Estimate estimate) {
    if (!meets(estimate)) {
      throw new LimitException(
          "the relative error cannot be met: the value lies " + estimate.range());
    }
    return estimate;
  }
}
