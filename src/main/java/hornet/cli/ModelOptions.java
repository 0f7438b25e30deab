package hornet.cli;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.load.ModelFile;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.sweep.Sweep;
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
  @Parameters(index = "0", paramLabel = "MODEL", description = "A .hornet, .xml or .pnml file.")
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

  Path path() {
    return file;
  }

  Sweep sweep() {
    return Sweep.parse(constants);
  }

  /** The overrides at one point of the sweep. */
  ModelOverrides overrides(Map<String, Rational> point) {
    return new ModelOverrides(point, Optional.ofNullable(gamma), ignoresBounds, List.of());
  }

  /** The overrides of a command that takes no sweep. */
  ModelOverrides overrides() {
    Sweep sweep = sweep();
    if (!sweep.swept().isEmpty()) {
      throw new BadInputException(
          "'" + sweep.swept().get(0) + "' has several values, but only analyse and simulate sweep");
    }
    return overrides(sweep.points().get(0));
  }

  ModelFile read(Terminal terminal) {
    return ModelFiles.read(file, terminal::warn);
  }

  Model load(Terminal terminal) {
    return ModelFiles.load(file, overrides(), terminal::warn);
  }
}
