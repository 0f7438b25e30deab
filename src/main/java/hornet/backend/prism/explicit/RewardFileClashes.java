package hornet.backend.prism.explicit;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.FileErrors;
import hornet.base.OutputFile;
import hornet.base.SourcePosition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/**
 * PRISM finds a model's rewards by their files' names: {@code M.srew}, or else {@code M1.srew},
 * {@code M2.srew} and so on. So the second reward of {@code plant} has the name of the only one of
 * {@code plant2}, and a file from an earlier export can take the place of the new ones.
 */
public final class RewardFileClashes {
  private static final String CHAIN = ".tra";

  private final Path folder;
  private final List<String> written;

  private RewardFileClashes(Path folder, List<OutputFile> files) {
    this.folder = folder;
    this.written = files.stream().map(OutputFile::name).toList();
  }

  /**
   * Refuses files that would share a reward with another model in the folder. Gives a warning if
   * PRISM would import, with them, what an earlier export of this model left.
   */
  public static Optional<Diagnostic> check(Path folder, String model, List<OutputFile> files) {
    return new RewardFileClashes(folder, files).check(model);
  }

  private Optional<Diagnostic> check(String model) {
    List<String> imported = importedWith(model);
    for (String other : namesakes(model)) {
      Set<String> shared = new LinkedHashSet<>(importedWith(other));
      shared.removeIf(file -> !imported.contains(file) && !written.contains(file));
      if (!shared.isEmpty()) {
        throw new BadInputException(
            "PRISM would take %s for a reward both of %s and of %s, whose export is in that folder; write to another folder"
                .formatted(folder.resolve(shared.iterator().next()), model, other));
      }
    }
    imported.removeAll(written);
    String message = "PRISM would also import %s, which this export did not write; remove them";
    return imported.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                SourcePosition.NONE, message.formatted(String.join(", ", imported))));
  }

  /** The other chains in the folder whose names differ from this one only in their last digits. */
  private List<String> namesakes(String model) {
    if (!Files.isDirectory(folder.toAbsolutePath())) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(CHAIN))
          .map(file -> Strings.CS.removeEnd(file, CHAIN))
          .filter(other -> !other.equals(model) && stem(other).equals(stem(model)))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new BadInputException("cannot read " + folder + ": " + FileErrors.describe(e));
    }
  }

  private static String stem(String model) {
    return StringUtils.stripEnd(model, "0123456789");
  }

  /** The file without a number if there will be one, else the numbered ones up to the first gap. */
  private List<String> importedWith(String model) {
    List<String> files = new ArrayList<>();
    for (String extension : List.of(".srew", ".trew")) {
      if (willExist(model + extension)) {
        files.add(model + extension);
      } else {
        for (int number = 1; willExist(model + number + extension); number++) {
          files.add(model + number + extension);
        }
      }
    }
    return files;
  }

  private boolean willExist(String file) {
    return written.contains(file) || Files.exists(folder.resolve(file));
  }
}
