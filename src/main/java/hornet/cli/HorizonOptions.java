package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.simulation.SamplingTimes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How far a trace or a series goes. */
final class HorizonOptions {
  private static final int TRACE_STEPS = 20;
  private static final Rational SERIES_END = Rational.of(100);

  /** Unless told otherwise, a series has a row for each step, but not many more rows than this. */
  private static final Rational ROWS_OF_STEPS = Rational.of(10_000);

  private static final Rational ROWS_OF_TIME = Rational.of(200);

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Steps of a trace (default: 20) or series (default: 100).")
  private @Nullable Long steps;

  @Option(names = "--until", paramLabel = "T", description = "Its end in continuous time.")
  private @Nullable Rational until;

  @Option(names = "--every", paramLabel = "K", description = "The gap between a series' rows.")
  private @Nullable Rational every;

  boolean isGiven() {
    return steps != null || until != null || every != null;
  }

  long traceSteps(TimeDomain time) {
    validate(time);
    return steps != null ? steps : until != null ? Long.MAX_VALUE : TRACE_STEPS;
  }

  double traceEnd() {
    return until == null ? Double.POSITIVE_INFINITY : until.doubleValue();
  }

  SamplingTimes timeline(TimeDomain time) {
    validate(time);
    if (time == TimeDomain.DISCRETE) {
      Rational end = steps == null ? SERIES_END : Rational.of(steps);
      Rational gap = end.divide(ROWS_OF_STEPS).floor().max(Rational.ONE);
      return new SamplingTimes(end, Objects.requireNonNullElse(every, gap));
    }
    if (steps != null) {
      throw new BadInputException("in continuous time a series ends at a time: give --until");
    }
    Rational end = Objects.requireNonNullElse(until, SERIES_END);
    return new SamplingTimes(end, Objects.requireNonNullElse(every, end.divide(ROWS_OF_TIME)));
  }

  private void validate(TimeDomain time) {
    if (steps != null && steps < 0) {
      throw new BadInputException("--steps cannot be negative");
    }
    if ((until != null && until.signum() <= 0) || (every != null && every.signum() <= 0)) {
      throw new BadInputException("--until and --every must be positive");
    }
    if (time == TimeDomain.DISCRETE && (until != null || (every != null && !every.isWhole()))) {
      throw new BadInputException(
          "discrete time counts whole steps: give --steps, or add --time continuous");
    }
  }
}
