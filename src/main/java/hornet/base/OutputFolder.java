package hornet.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes files all or not at all. Each is drafted beside its target, and the drafts take the place
 * of the previous files only when the last one is complete.
 */
public final class OutputFolder {
  private OutputFolder() {}

  /** Writes one file, creating its folder. A device or pipe is written to directly. */
  public static void write(Path file, OutputFile.Content content) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      try (Writer out = Files.newBufferedWriter(file)) {
        content.writeTo(out);
      } catch (IOException e) {
        throw cannotWrite(file, e);
      }
    } else {
      Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
      write(folder, List.of(new OutputFile(file.getFileName().toString(), content)));
    }
  }

  /** Writes the files into the folder, creating it, and returns their paths. */
  public static List<Path> write(Path folder, List<OutputFile> files) {
    List<Path> targets = files.stream().map(file -> folder.resolve(file.name())).toList();
    List<Path> drafts = new ArrayList<>();
    try {
      Files.createDirectories(folder.toAbsolutePath());
      for (int i = 0; i < files.size(); i++) {
        drafts.add(draftOf(targets.get(i)));
        try (Writer out = Files.newBufferedWriter(drafts.get(i), CREATE_NEW)) {
          files.get(i).content().writeTo(out);
        }
      }
      for (int i = 0; i < files.size(); i++) {
        Files.move(drafts.get(i), targets.get(i), ATOMIC_MOVE);
      }
      return targets;
    } catch (IOException e) {
      throw cannotWrite(folder.toAbsolutePath(), e);
    } finally {
      drafts.stream().map(Path::toFile).forEach(File::delete);
    }
  }

  /** Refuses a file that plainly cannot be written, and creates nothing. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot write " + file + ": it is a folder");
    }
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && !Files.exists(folder)) {
      folder = folder.getParent();
    }
    if (folder != null
        && !Files.exists(file)
        && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new BadInputException(
          "cannot write " + file + ": " + folder + " is no writable folder");
    }
  }

  private static Path draftOf(Path target) {
    requireWritable(target);
    long process = ProcessHandle.current().pid();
    Path draft = target.resolveSibling("." + target.getFileName() + "." + process + ".part");
    draft.toFile().deleteOnExit(); // for Ctrl-C, which runs no finally block
    return draft;
  }

  private static BadInputException cannotWrite(Path path, IOException cause) {
    return new BadInputException("cannot write to " + path + ": " + FileErrors.describe(cause));
  }
}
