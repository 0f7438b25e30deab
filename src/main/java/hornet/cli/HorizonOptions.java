package hornet.cli;

import hornet.base.Rational;
import hornet.task.SimulationHorizon;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How far a trace or a series goes. */
final class HorizonOptions {
  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Steps of a trace (default: 20) or series (default: 100).")
  private @Nullable Long steps;

  @Option(names = "--until", paramLabel = "T", description = "Its end in continuous time.")
  private @Nullable Rational until;

  @Option(names = "--every", paramLabel = "K", description = "The gap between a series' rows.")
  private @Nullable Rational every;

  SimulationHorizon horizon() {
    return new SimulationHorizon(
        Optional.ofNullable(steps), Optional.ofNullable(until), Optional.ofNullable(every));
  }
}
