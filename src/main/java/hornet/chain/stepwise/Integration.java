package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Wide;
import java.util.List;
import java.util.Optional;

/**
 * Reaches a far horizon on a stiff CTMC that is thin enough for elimination. Its {@link
 * LaguerreStep}s start as short as the fastest rate and double as the fast motion dies out, so that
 * stiff rates cost only their logarithm. Each step proves its own error.
 */
final class Integration {
  /** About how many terms a whole integration takes. */
  static final int TERMS = 2_000;

  /** What share of the precision a step may use: first hopefully, then for a loose envelope. */
  private static final List<Double> SHARES = List.of(1e-6, 1e-11);

  private static final int MOST_HALVINGS = 58;

  /** A step with no more terms than this is worth doubling. */
  private static final int FEW_TERMS = 2 * LaguerreStep.MOST_TERMS / 3;

  /** Covers the roundings of the envelope, and of the bounds themselves. */
  private static final double MARGIN = 1.01;

  private final Flow flow;
  private final Envelope envelope;
  private final Budget budget;
  private final double tolerance;

  /** The horizon has this many parts, of which so many are done. */
  private long parts;

  private long done;
  private List<Wide> vector;

  /** In units of the envelope, as that has grown up to the same time. */
  private Wide error = Wide.ZERO;

  private Integration(Flow flow, Envelope envelope, long parts, double tolerance, Budget budget) {
    this.flow = flow;
    this.envelope = envelope;
    this.parts = parts;
    this.tolerance = tolerance;
    this.budget = budget;
    this.vector = flow.start();
  }

  /** None if the budget ends first, or the bound on the error stays above the precision. */
  static Optional<Estimate> solve(Flow flow, Wide meanSteps, double precision, Budget budget) {
    Optional<Envelope> envelope =
        meanSteps.exponent() > MOST_HALVINGS ? Optional.empty() : Envelope.tightest(flow, budget);
    if (envelope.isEmpty()) {
      return Optional.empty();
    }
    long least =
        Math.max(
            LaguerreStep.fewestParts(envelope.get()),
            (long) meanSteps.doubleValue() / LaguerreStep.RINGS);
    long parts = 2 * Long.highestOneBit(least);
    for (double share : SHARES) {
      Optional<Estimate> estimate =
          new Integration(flow, envelope.get(), parts, share * precision, budget).run();
      if (estimate.isEmpty() || estimate.get().radius() <= precision) {
        return estimate;
      }
    }
    return Optional.empty();
  }

  private Optional<Estimate> run() {
    while (done < parts) {
      Optional<LaguerreStep> step = LaguerreStep.of(flow, envelope, parts, budget);
      if (step.isEmpty() || !repeat(step.get())) {
        return Optional.empty();
      }
    }
    Wide radius = error.multiply(envelope.atHorizon()).multiply(MARGIN);
    Wide value = flow.initial(vector);
    return Optional.of(Estimate.between(value.subtract(radius), value.add(radius)));
  }

  /** Takes the step until another length suits better, and tells whether there is hope. */
  private boolean repeat(LaguerreStep step) {
    while (done < parts) {
      Wide grown = Wide.of(Rational.of(done, parts).multiply(envelope.exponent())).exp();
      Optional<LaguerreStep.End> end = step.from(vector, grown.multiply(tolerance));
      int terms = end.map(LaguerreStep.End::terms).orElse(LaguerreStep.MOST_TERMS);
      if (!budget.affords(terms * step.cost())) {
        return false;
      }
      if (end.isEmpty()) {
        parts *= 2;
        done *= 2;
        return parts <= 1L << MOST_HALVINGS;
      }
      vector = end.get().vector();
      error = error.add(end.get().error().divide(grown));
      done++;
      if (terms <= FEW_TERMS && done % 2 == 0 && parts / 2 >= LaguerreStep.fewestParts(envelope)) {
        parts /= 2;
        done /= 2;
        break;
      }
    }
    return true;
  }
}
