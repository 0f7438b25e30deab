package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.sweep.Sweep;
import hornet.task.ModelInput;
import hornet.task.TaskListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model file, and the options that change what it says. */
final class ModelOptions {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A .hornet, .xml, .pnml or .PNPRO file.")
  private Path file;

  @Option(
      names = "--const",
      paramLabel = "NAME=VALUE",
      description = "Overrides a constant. To sweep it, give 1,2,5 or first:step:last.")
  private List<String> constants = new ArrayList<>();

  @Option(
      names = "--mape",
      paramLabel = "GAMMA",
      description = "Gives transitions without a rate the rate GAMMA ^ complexity.")
  private @Nullable Rational gamma;

  @Option(names = "--no-bounds", description = "Ignores the model's bounds.")
  private boolean ignoresBounds;

  @Option(
      names = "--time",
      paramLabel = "MODE",
      description =
          "discrete (a DTMC) or continuous (a CTMC). Default: the model's, else discrete.")
  private @Nullable TimeDomain time;

  Path path() {
    return file;
  }

  Sweep sweep() {
    return Sweep.parse(constants);
  }

  /** The overrides of a command that takes no sweep. */
  ModelOverrides overrides() {
    Sweep sweep = sweep();
    if (!sweep.swept().isEmpty()) {
      throw new BadInputException(
          "'" + sweep.swept().get(0) + "' has several values, but only analyse and simulate sweep");
    }
    return withoutConstants().withConstants(sweep.points().get(0));
  }

  /** For a command that takes no sweep. */
  ModelInput read(TaskListener listener) {
    ModelOverrides overrides = overrides();
    return new ModelInput(ModelFiles.read(file, listener::warn), overrides);
  }

  /** The constants are left to the {@link #sweep}. */
  ModelInput readForSweep(TaskListener listener) {
    return new ModelInput(ModelFiles.read(file, listener::warn), withoutConstants());
  }

  private ModelOverrides withoutConstants() {
    return new ModelOverrides(
        Map.of(),
        Optional.ofNullable(gamma),
        ignoresBounds,
        List.of(),
        Optional.empty(),
        Optional.ofNullable(time));
  }
}
