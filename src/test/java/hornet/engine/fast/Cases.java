package hornet.engine.fast;

import hornet.model.Model;
import hornet.testing.Models;
import hornet.testing.RandomModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The models on which the fast engine is judged. */
final class Cases {
  private static final Path FOLDER = Path.of("src/test/resources/hornet/engine/fast");

  private Cases() {}

  static List<Named<Model>> examples() {
    return Models.examples().stream().map(name -> Named.of(name, Models.example(name))).toList();
  }

  static List<Named<Model>> random() {
    return IntStream.range(0, Integer.getInteger("hornet.seeds", 40))
        .mapToObj(seed -> Named.of("seed " + seed, RandomModels.model(seed)))
        .toList();
  }

  /** With all that published models need. */
  static List<Named<Model>> extended() {
    return IntStream.range(0, Integer.getInteger("hornet.seeds", 24))
        .mapToObj(seed -> Named.of("extended seed " + seed, RandomModels.extended(seed)))
        .toList();
  }

  /** Small models, each aimed at a shortcut that the fast engine takes. */
  static List<Named<Model>> corners() throws IOException {
    return read("corners");
  }

  /** Models with one term that has no value in one reachable state. */
  static List<Named<Model>> errors() throws IOException {
    return read("errors");
  }

  private static List<Named<Model>> read(String folder) throws IOException {
    List<Named<Model>> models = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
      for (Path file : files.sorted().toList()) {
        models.add(Named.of(file.getFileName().toString(), Models.parse(Files.readString(file))));
      }
    }
    return models;
  }
}
