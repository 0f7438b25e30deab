package hornet.chain.stepwise;

import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.TimeDomain;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.PendingValue;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What a run is expected to be worth at a horizon, or to earn up to it, if it counts for nothing
 * more once it has left a region. Every question with a horizon asks for one of these.
 *
 * @param values what a state is worth; or, if cumulative, its rate of earning, which a discrete
 *     step divides by the state's exit rate
 */
public record TransientProblem(
    StronglyConnectedComponents region,
    TimeDomain time,
    IntFunction<Rational> values,
    boolean isCumulative,
    Rational horizon)
    implements PendingValue {

  private static final long WORK = 100_000_000_000L;

  /** Below this it costs nothing to get every digit of a double right. */
  private static final long LITTLE_WORK = 20_000_000;

  private static final long MUCH_WORK = 1_000_000_000;
  private static final long STEPS_LIKE_INTEGRATION =
      2L * LaguerreIntegration.TERMS * WorkBudget.WIDE_COST;

  private static final double EVERY_DIGIT = 1e-19;

  @Override
  public Optional<Rational> exactly(ProgressListener progress) {
    RelevantSubchain live = new RelevantSubchain(region, values);
    if (live.size() == 0 || horizon.signum() == 0) {
      return Optional.of(isCumulative || live.size() == 0 ? Rational.ZERO : live.value(0));
    }
    WorkBudget budget = WorkBudget.forFractions(progress);
    if (time == TimeDomain.DISCRETE) {
      ExactSteps steps = ExactSteps.discrete(live, isCumulative, budget);
      return Optional.of(isCumulative ? steps.totalBefore(horizon) : steps.valueAt(horizon));
    }
    // Any change over time brings in powers of e.
    return ExactSteps.staysConstant(live, budget)
        ? Optional.of(isCumulative ? live.value(0).multiply(horizon) : live.value(0))
        : Optional.empty();
  }

  @Override
  public ProvenValue approximately(double precision, ProgressListener progress) {
    RelevantSubchain live = new RelevantSubchain(region, values);
    if (live.size() == 0 || horizon.signum() == 0) {
      return ProvenValue.of(exactly(progress).orElseThrow());
    }
    StepMatrix matrix = new StepMatrix(live, time, isCumulative, horizon);
    RepeatedSquaring squaring = new RepeatedSquaring(matrix);
    boolean canSquare = squaring.error() <= precision && squaring.cost() <= WORK;
    long limit = canSquare ? (long) squaring.cost() : WORK;
    Optional<ProvenValue> stiff =
        isStiff(matrix) && limit > MUCH_WORK
            ? asStiff(live, matrix, precision, progress)
            : Optional.empty();
    return stiff
        .or(() -> bySteps(matrix, precision, limit, progress))
        .or(
            () ->
                canSquare
                    ? Optional.of(squaring.solve(new WorkBudget(WORK, progress)))
                    : Optional.empty())
        .orElseThrow(() -> tooFar(matrix));
  }

  /** Whether steps are much work, and integration is less. */
  private boolean isStiff(StepMatrix matrix) {
    double steps = matrix.meanSteps().doubleValue();
    return time == TimeDomain.CONTINUOUS
        && steps > STEPS_LIKE_INTEGRATION
        && steps * matrix.cost() > MUCH_WORK
        && STEPS_LIKE_INTEGRATION * matrix.cost() <= WORK;
  }

  /** A few steps come first, in case the chain settles early. */
  private Optional<ProvenValue> asStiff(
      RelevantSubchain live, StepMatrix matrix, double precision, ProgressListener progress) {
    return bySteps(matrix, precision, STEPS_LIKE_INTEGRATION / 10 * matrix.cost(), progress)
        .or(
            () ->
                LaguerreIntegration.solve(
                    KolmogorovEquation.of(live, isCumulative, horizon),
                    matrix.meanSteps(),
                    precision,
                    new WorkBudget(WORK, progress)));
  }

  /** Doubles are fast. Wide numbers take over where those underflow or round too much. */
  private static Optional<ProvenValue> bySteps(
      StepMatrix matrix, double precision, long limit, ProgressListener progress) {
    double work = matrix.meanSteps().doubleValue() * matrix.cost();
    if (work * WorkBudget.WIDE_COST <= LITTLE_WORK) {
      double tolerance = Math.min(precision, EVERY_DIGIT);
      return UniformisationSum.sum(
          new WidePowers(matrix), tolerance, new WorkBudget(WORK, progress));
    }
    WorkBudget budget = new WorkBudget(limit, progress);
    return DoublePowers.of(matrix)
        .flatMap(powers -> UniformisationSum.sum(powers, precision, budget))
        .or(() -> UniformisationSum.sum(new WidePowers(matrix), precision, budget));
  }

  private static LimitException tooFar(StepMatrix matrix) {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "the error cannot be met within the limit on work: the horizon is %s%s steps away, on"
                + " %,d states that do not settle early",
            matrix.time() == TimeDomain.DISCRETE ? "" : "at the fastest rate ",
            ProvenValue.around(matrix.meanSteps().max(WideFloat.ONE), 0).rounded(3),
            matrix.size()),
        new Remedy("shorten it, or try {}", Setting.LUMPING));
  }
}
