package hornet.flat;

import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.fast.FastEngine;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import java.nio.file.Path;
import java.util.List;

/** Small models whose shape is hard on the flattening pass, or on what is written from it. */
public final class Shapes {
  private Shapes() {}

  /** For {@code @MethodSource("hornet.flat.Shapes#names")}. */
  public static List<String> names() {
    return List.of(
        "growth-needs-marks",
        "limited-by-nets",
        "nothing",
        "odd-terms",
        "racing-pairs",
        "shared-picks",
        "solo-comes-and-goes",
        "unreachable-error",
        "weightless-arc");
  }

  public static Model model(String name) {
    Path file = Path.of("src/test/resources/hornet/flat", name + ".hornet");
    return ModelFiles.load(file, ModelOverrides.NONE, warning -> {});
  }

  /** Gives up on the closure early, so that a model that overshoots is quick. */
  public static Flattening flatten(Model model, ExplorationOptions exploration) {
    return Flattening.of(
        model, new FastEngine(), exploration, FlatteningOptions.UNFOLDED.withMaxPlaces(300));
  }

  public static Flattening flatten(Model model, FlatteningOptions options) {
    return Flattening.of(model, new FastEngine(), ExplorationOptions.defaults(), options);
  }

  static StateSpace explore(Model model) {
    return new FastEngine().explore(model, ExplorationOptions.defaults());
  }

  /** Any exploring would be refused. */
  static Flattening byStructure(Model model, FlatteningOptions options) {
    return Flattening.of(
        model, new FastEngine(), ExplorationOptions.defaults().withMaxStates(1), options);
  }

  public static Flattening flatten(Model model) {
    return flatten(model, ExplorationOptions.defaults());
  }
}
