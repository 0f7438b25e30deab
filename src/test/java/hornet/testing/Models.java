package hornet.testing;

import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.reference.ReferenceEngine;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.sweep.Sweep;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Models for tests. */
public final class Models {
  private Models() {}

  /** The model that a text describes. */
  public static Model parse(String text) {
    return ModelFiles.parse(Path.of("model.hornet"), text, warning -> {})
        .model(ModelOverrides.NONE, warning -> {});
  }

  /** An example by its name, with constants such as {@code cards=1}. */
  public static Model example(String name, String... constants) {
    ModelOverrides overrides =
        ModelOverrides.NONE.withConstants(Sweep.parse(List.of(constants)).points().get(0));
    return ModelFiles.load(Path.of("examples", name + ".hornet"), overrides, warning -> {});
  }

  /** The names of all examples, for {@code @MethodSource("hornet.testing.Models#examples")}. */
  public static List<String> examples() {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".hornet"))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole state space, by the reference engine. */
  public static StateSpace explore(Model model) {
    return new ReferenceEngine().explore(model, ExplorationOptions.defaults());
  }
}
