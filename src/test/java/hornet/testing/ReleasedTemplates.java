package hornet.testing;

import hornet.template.Templates;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The templates of the first release, of which users have copies. */
public final class ReleasedTemplates {
  private static final Path HOME = Path.of("src/test/resources/hornet/template/released");

  private ReleasedTemplates() {}

  /** The names of a backend's templates, such as {@code prism/model.vm}. */
  public static List<String> names(String backend) {
    try (Stream<Path> files = Files.list(HOME.resolve(backend))) {
      return files.map(file -> backend + "/" + file.getFileName()).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Copies some into an empty folder, from which they override the built-in ones. */
  public static Templates of(Path folder, List<String> names) {
    try {
      for (String name : names) {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.copy(HOME.resolve(name), folder.resolve(name));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Templates.overriddenBy(folder);
  }
}
