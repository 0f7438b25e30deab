package hornet.task;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.TimeDomain;
import hornet.simulation.SamplingTimes;
import java.util.Optional;

/**
 * How far a trace or a series goes, as far as the user says.
 *
 * @param until its end in continuous time
 * @param every the gap between the samples of a series
 */
public record SimulationHorizon(
    Optional<Long> steps, Optional<Rational> until, Optional<Rational> every) {
  private static final int TRACE_STEPS = 20;
  private static final Rational SERIES_END = Rational.of(100);

  /** Unless told otherwise, a series has a row for each step, but not many more rows than this. */
  private static final Rational ROWS_OF_STEPS = Rational.of(10_000);

  private static final Rational ROWS_OF_TIME = Rational.of(200);

  public SimulationHorizon {
    if (steps.orElse(0L) < 0) {
      throw new BadInputException(Setting.STEPS, "the number of steps cannot be negative");
    }
    requirePositive(Setting.END_TIME, until);
    requirePositive(Setting.SAMPLING_GAP, every);
  }

  public boolean isGiven() {
    return steps.isPresent() || until.isPresent() || every.isPresent();
  }

  long traceSteps(TimeDomain time) {
    requireFit(time);
    return steps.orElse(until.isPresent() ? Long.MAX_VALUE : TRACE_STEPS);
  }

  double traceEnd() {
    return until.map(Rational::doubleValue).orElse(Double.POSITIVE_INFINITY);
  }

  SamplingTimes samplingTimes(TimeDomain time) {
    requireFit(time);
    if (time == TimeDomain.DISCRETE) {
      Rational end = steps.map(Rational::of).orElse(SERIES_END);
      return new SamplingTimes(
          end, every.orElse(end.divide(ROWS_OF_STEPS).floor().max(Rational.ONE)));
    }
    if (steps.isPresent()) {
      throw new BadInputException(
          "in continuous time a series ends at a time", new Remedy("give {}", Setting.END_TIME));
    }
    Rational end = until.orElse(SERIES_END);
    return new SamplingTimes(end, every.orElse(end.divide(ROWS_OF_TIME)));
  }

  private void requireFit(TimeDomain time) {
    if (time == TimeDomain.DISCRETE
        && (until.isPresent() || !every.map(Rational::isWhole).orElse(true))) {
      throw new BadInputException(
          "discrete time counts whole steps",
          new Remedy("give {}", Setting.STEPS),
          new Remedy("add {}", Setting.TIME, "continuous"));
    }
  }

  private static void requirePositive(Setting setting, Optional<Rational> time) {
    if (time.isPresent() && time.get().signum() <= 0) {
      throw new BadInputException(setting, "this time must be positive");
    }
  }
}
