package hornet.chain.stepwise;

import hornet.base.LimitException;
import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.Time;
import hornet.chain.graph.Components;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Quantity;
import hornet.chain.numeric.Wide;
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
public record Transient(
    Components region,
    Time time,
    IntFunction<Rational> values,
    boolean isCumulative,
    Rational horizon)
    implements Quantity {

  private static final long WORK = 100_000_000_000L;

  /** Below this it costs nothing to get every digit of a double right. */
  private static final long LITTLE_WORK = 20_000_000;

  private static final long MUCH_WORK = 1_000_000_000;
  private static final long STEPS_LIKE_INTEGRATION = 2L * Integration.TERMS * Budget.WIDE_COST;

  private static final double EVERY_DIGIT = 1e-19;

  @Override
  public Optional<Rational> exactly(Progress progress) {
    Subchain live = new Subchain(region, values);
    if (live.size() == 0 || horizon.signum() == 0) {
      return Optional.of(isCumulative || live.size() == 0 ? Rational.ZERO : live.value(0));
    }
    Budget budget = Budget.forFractions(progress);
    if (time == Time.DISCRETE) {
      ExactSteps steps = ExactSteps.discrete(live, isCumulative, budget);
      return Optional.of(isCumulative ? steps.totalBefore(horizon) : steps.valueAt(horizon));
    }
    // Any change over time brings in powers of e.
    return ExactSteps.staysConstant(live, budget)
        ? Optional.of(isCumulative ? live.value(0).multiply(horizon) : live.value(0))
        : Optional.empty();
  }

  @Override
  public Estimate approximately(double precision, Progress progress) {
    Subchain live = new Subchain(region, values);
    if (live.size() == 0 || horizon.signum() == 0) {
      return Estimate.of(exactly(progress).orElseThrow());
    }
    StepMatrix matrix = new StepMatrix(live, time, isCumulative, horizon);
    Squaring squaring = new Squaring(matrix);
    boolean canSquare = squaring.error() <= precision && squaring.cost() <= WORK;
    long limit = canSquare ? (long) squaring.cost() : WORK;
    Optional<Estimate> stiff =
        isStiff(matrix) && limit > MUCH_WORK
            ? asStiff(live, matrix, precision, progress)
            : Optional.empty();
    return stiff
        .or(() -> bySteps(matrix, precision, limit, progress))
        .or(
            () ->
                canSquare
                    ? Optional.of(squaring.solve(new Budget(WORK, progress)))
                    : Optional.empty())
        .orElseThrow(() -> tooFar(matrix));
  }

  /** Whether steps are much work, and integration is less. */
  private boolean isStiff(StepMatrix matrix) {
    double steps = matrix.meanSteps().doubleValue();
    return time == Time.CONTINUOUS
        && steps > STEPS_LIKE_INTEGRATION
        && steps * matrix.cost() > MUCH_WORK
        && STEPS_LIKE_INTEGRATION * matrix.cost() <= WORK;
  }

  /** A few steps come first, in case the chain settles early. */
  private Optional<Estimate> asStiff(
      Subchain live, StepMatrix matrix, double precision, Progress progress) {
    return bySteps(matrix, precision, STEPS_LIKE_INTEGRATION / 10 * matrix.cost(), progress)
        .or(
            () ->
                Integration.solve(
                    Flow.of(live, isCumulative, horizon),
                    matrix.meanSteps(),
                    precision,
                    new Budget(WORK, progress)));
  }

  /** Doubles are fast. Wide numbers take over where those underflow or round too much. */
  private static Optional<Estimate> bySteps(
      StepMatrix matrix, double precision, long limit, Progress progress) {
    double work = matrix.meanSteps().doubleValue() * matrix.cost();
    if (work * Budget.WIDE_COST <= LITTLE_WORK) {
      double tolerance = Math.min(precision, EVERY_DIGIT);
      return Series.sum(new WidePowers(matrix), tolerance, new Budget(WORK, progress));
    }
    Budget budget = new Budget(limit, progress);
    return DoublePowers.of(matrix)
        .flatMap(powers -> Series.sum(powers, precision, budget))
        .or(() -> Series.sum(new WidePowers(matrix), precision, budget));
  }

  private static LimitException tooFar(StepMatrix matrix) {
    return new LimitException(
        String.format(
            Locale.ROOT,
            "the error cannot be met within the limit on work: the horizon is %s%s steps away, on"
                + " %,d states that do not settle early; shorten it, or try --reduce",
            matrix.time() == Time.DISCRETE ? "" : "at the fastest rate ",
            Estimate.around(matrix.meanSteps().max(Wide.ONE), 0).rounded(3),
            matrix.size()));
  }
}
