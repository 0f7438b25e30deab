package hornet.backend.prism.explicit;

import hornet.base.Diagnostic;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * PRISM imports whatever reward files bear a model's name, so one left by an earlier export can
 * take the place of the new ones.
 */
public final class StrayRewardFiles {
  private StrayRewardFiles() {}

  /** A warning, if {@code -importmodel} would read a file in the folder that was not written. */
  public static Optional<Diagnostic> find(Path folder, String name, List<OutputFile> written) {
    List<String> strays = new ArrayList<>();
    for (String extension : List.of(".srew", ".trew")) {
      strays.addAll(imported(folder, name, extension));
    }
    written.forEach(file -> strays.remove(file.name()));
    String message = "PRISM would also import %s, which this export did not write; remove them";
    return strays.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(SourcePosition.NONE, message.formatted(String.join(", ", strays))));
  }

  /** The file without a number if there is one, else the numbered ones up to the first gap. */
  private static List<String> imported(Path folder, String name, String extension) {
    if (Files.exists(folder.resolve(name + extension))) {
      return List.of(name + extension);
    }
    List<String> files = new ArrayList<>();
    for (int number = 1; Files.exists(folder.resolve(name + number + extension)); number++) {
      files.add(name + number + extension);
    }
    return files;
  }
}
