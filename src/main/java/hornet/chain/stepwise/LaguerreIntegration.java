package hornet.chain.stepwise;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.linear.Resolvent;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.List;
import java.util.Optional;

/**
 * Reaches a far horizon on a stiff CTMC that is sparse enough for elimination. Its {@link
 * LaguerreStep}s start as short as the fastest rate and double as the fast motion dies out, so that
 * stiff rates cost only their logarithm. Each step proves its own error: what its series leaves out
 * is its exact defect in the differential equation. So a result is right for every CTMC, but there
 * is none where the value has decayed far below its {@link ErrorEnvelope}.
 */
final class LaguerreIntegration {
  /** About how many terms a whole integration takes. */
  static final int TERMS = 2_000;

  /** About how many eliminations it takes. */
  private static final int ELIMINATIONS = 30;

  /** What share of the precision a step may use: first hopefully, then for a loose envelope. */
  private static final List<Double> SHARES = List.of(1e-6, 1e-11);

  private static final int MOST_HALVINGS = 58;

  /** A step with no more terms than this is worth doubling. */
  private static final int FEW_TERMS = 2 * LaguerreStep.MOST_TERMS / 3;

  /** Covers the roundings of the envelope, and of the bounds themselves. */
  private static final double MARGIN = 1.01;

  private final KolmogorovEquation flow;
  private final ErrorEnvelope envelope;
  private final WorkBudget budget;
  private final double tolerance;

  /** The horizon has this many parts, of which so many are done. */
  private long parts;

  private long done;
  private List<WideFloat> vector;

  /** In units of the envelope, as that has grown up to the same time. */
  private WideFloat error = WideFloat.ZERO;

  private LaguerreIntegration(
      KolmogorovEquation flow,
      ErrorEnvelope envelope,
      long parts,
      double tolerance,
      WorkBudget budget) {
    this.flow = flow;
    this.envelope = envelope;
    this.parts = parts;
    this.tolerance = tolerance;
    this.budget = budget;
    this.vector = flow.start();
  }

  /** None if the budget ends first, or the bound on the error stays above the precision. */
  static Optional<Approximation> solve(TransientQuestion question, WorkBudget budget) {
    KolmogorovEquation flow = KolmogorovEquation.of(question);
    WideFloat meanSteps = question.meanSteps();
    double precision = question.tolerance().relative();
    Optional<ErrorEnvelope> envelope =
        meanSteps.exponent() > MOST_HALVINGS || !isAffordable(flow, budget)
            ? Optional.empty()
            : ErrorEnvelope.tightest(flow, budget);
    if (envelope.isEmpty()) {
      return Optional.empty();
    }
    long least =
        Math.max(
            LaguerreStep.fewestParts(envelope.get()),
            (long) meanSteps.doubleValue() / LaguerreStep.RINGS);
    long parts = 2 * Long.highestOneBit(least);
    for (double share : SHARES) {
      Optional<Approximation> estimate =
          new LaguerreIntegration(flow, envelope.get(), parts, share * precision, budget).run();
      if (estimate.isEmpty() || estimate.get().relative() <= precision) {
        return estimate;
      }
    }
    return Optional.empty();
  }

  /** Judged by one elimination, since all have the same pattern. */
  private static boolean isAffordable(KolmogorovEquation flow, WorkBudget budget) {
    WorkBudget trial =
        new WorkBudget(
            Math.min(budget.left() / ELIMINATIONS, KolmogorovEquation.ELIMINATION_WORK),
            ProgressListener.SILENT);
    return Resolvent.of(flow.region(), flow.rate(1), trial)
        .filter(resolvent -> TERMS * resolvent.cost() <= budget.left())
        .isPresent();
  }

  private Optional<Approximation> run() {
    while (done < parts) {
      Optional<LaguerreStep> step = LaguerreStep.of(flow, envelope, parts, budget);
      if (step.isEmpty() || !repeat(step.get())) {
        return Optional.empty();
      }
    }
    WideFloat[] values =
        flow.wanted(vector).stream().map(WideFloat.ZERO::max).toArray(WideFloat[]::new);
    double share = 0;
    for (int i = 0; i < values.length; i++) {
      WideFloat radius = error.multiply(envelope.atHorizon().get(i)).multiply(MARGIN);
      share = Math.max(share, flow.question().tolerance().share(radius, values[i]));
    }
    return Optional.of(flow.question().answer(values, Math.min(share, Double.MAX_VALUE)));
  }

  /** Takes the step until another length suits better, and tells whether there is hope. */
  private boolean repeat(LaguerreStep step) {
    while (done < parts) {
      WideFloat grown = WideFloat.of(Rational.of(done, parts).multiply(envelope.exponent())).exp();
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
