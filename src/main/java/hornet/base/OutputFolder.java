package hornet.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Writes files all or not at all. Each is drafted beside its target, and the drafts take the place
 * of the previous files only when the last one is complete. A link stays, and the file behind it is
 * replaced. A device, a pipe or the standard output cannot be, and is written to directly.
 */
public final class OutputFolder {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
  private static final int MOST_LINKS = 40;

  private OutputFolder() {}

  /** Writes one file, creating its folder. */
  public static void write(Path file, OutputFile.Content content) {
    requireWritable(file);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    write(folder, List.of(new OutputFile(file.getFileName().toString(), content)));
  }

  /** Writes the files into the folder, creating it, and returns their paths. */
  public static List<Path> write(Path folder, List<OutputFile> files) {
    List<Path> targets = files.stream().map(file -> folder.resolve(file.name())).toList();
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      if (!Files.isDirectory(folder.toAbsolutePath())) { // some JDKs refuse a link to a folder
        Files.createDirectories(folder.toAbsolutePath());
      }
      targets.forEach(OutputFolder::requireWritable);
      for (int i = 0; i < files.size(); i++) {
        try (Writer out = open(targets.get(i), drafts)) {
          files.get(i).content().writeTo(out);
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), ATOMIC_MOVE);
      }
      return targets;
    } catch (IOException e) {
      throw cannotWrite(folder.toAbsolutePath(), e);
    } finally {
      drafts.keySet().stream().map(Path::toFile).forEach(File::delete);
    }
  }

  /** Notes a draft, if it makes one, with the file that this is to replace. */
  private static Writer open(Path target, Map<Path, Path> drafts) throws IOException {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      return Files.newBufferedWriter(target);
    }
    if (areOneFile(target, STANDARD_OUTPUT)) {
      return new BufferedWriter(
          new OutputStreamWriter(
              CloseShieldOutputStream.wrap(new FileOutputStream(FileDescriptor.out)), UTF_8));
    }
    Path file = behindLinks(target);
    long process = ProcessHandle.current().pid();
    Path draft = file.resolveSibling("." + file.getFileName() + "." + process + ".part");
    draft.toFile().deleteOnExit(); // for Ctrl-C, which runs no finally block
    drafts.put(draft, file);
    return Files.newBufferedWriter(draft, CREATE_NEW);
  }

  /** The file need not exist. */
  private static Path behindLinks(Path target) throws IOException {
    Path file = target;
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new BadInputException("cannot write " + target + ": its links go round in a circle");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    return file;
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

  /** Refuses to write over a file that is read. */
  public static void requireDistinct(Path output, Path input) {
    if (Files.isRegularFile(output) && areOneFile(output, input)) {
      throw new BadInputException("cannot write to " + output + ": it is also an input");
    }
  }

  /** Whether two names lead to one file, which need not exist yet. */
  public static boolean areOneFile(Path file, Path other) {
    try {
      return (Files.exists(file) && Files.exists(other))
          ? Files.isSameFile(file, other)
          : behindLinks(file)
              .toFile()
              .getCanonicalFile()
              .equals(behindLinks(other).toFile().getCanonicalFile());
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static BadInputException cannotWrite(Path path, IOException cause) {
    return new BadInputException("cannot write to " + path + ": " + FileErrors.describe(cause));
  }
}
