package hornet.task.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.base.BackendException;
import hornet.base.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * What one version of one tool really printed: a folder {@code TOOL-VERSION} with an archive for
 * each job, named after the hash of the exported files and the commands.
 */
final class Records {
  static final Path HOME = Path.of("verification", "records");

  private static final String COMMANDS = "commands.txt";
  private static final String PRINTED = "printed.txt";
  private static final String EXIT_CODE = "exit-code.txt";
  private static final String FILES = "files/";
  private static final Pattern HOST = Pattern.compile("(?m)^(Hostname:).*");
  private static final Pattern FOLDERS = Pattern.compile("(?<![\\w./)\\]])/(?:[\\w.+@~-]+/)+");

  private final Path folder;
  private final Set<Path> used = new HashSet<>();
  private final List<Path> unsettled = new ArrayList<>();

  Records(Path home, ExternalTool tool, String version) {
    this(home.resolve(tool.id() + "-" + version));
  }

  private Records(Path folder) {
    this.folder = folder;
  }

  /** The records of each version of the tool. */
  static List<Records> of(Path home, ExternalTool tool) {
    return list(home).stream()
        .filter(folder -> folder.getFileName().toString().startsWith(tool.id() + "-"))
        .map(Records::new)
        .toList();
  }

  /** Plays the records back. A job that has none fails. */
  ToolRunner replaying() {
    return job -> {
      Path archive = archiveOf(job);
      if (!Files.exists(archive)) {
        throw new BackendException(
            BackendException.Reason.FAILED,
            "this export has changed since " + this + " last ran: verification/run --renew");
      }
      return read(job.tool(), archive);
    };
  }

  /** Plays the records back, after running the tool on each job that has none. */
  ToolRunner renewing(ToolRunner live) {
    return job -> {
      Path archive = archiveOf(job);
      if (!Files.exists(archive)) {
        write(archive, job, live.run(job));
        unsettled.add(archive);
      }
      return read(job.tool(), archive);
    };
  }

  /** Keeps what was recorded since the last call, or drops it so that the tool runs again. */
  void settle(boolean keeps) {
    if (!keeps) {
      unsettled.forEach(archive -> archive.toFile().delete());
    }
    unsettled.clear();
  }

  /** The archives that no job has asked for. */
  List<Path> unused() {
    return list(folder).stream().filter(archive -> !used.contains(archive)).toList();
  }

  /** Deletes those, and the folder if that empties it. */
  void deleteUnused() throws IOException {
    for (Path archive : unused()) {
      Files.delete(archive);
    }
    if (list(folder).isEmpty()) {
      Files.deleteIfExists(folder);
    }
  }

  private Path archiveOf(ToolJob job) {
    StringBuilder text = new StringBuilder(commands(job)).append(job.results());
    for (OutputFile input : job.inputs()) {
      text.append('\0').append(input.name()).append('\0').append(input.text());
    }
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(UTF_8));
      Path archive = folder.resolve(HexFormat.of().formatHex(hash, 0, 10) + ".zip");
      used.add(archive);
      return archive;
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }

  private static String commands(ToolJob job) {
    return job.commands().stream().map(words -> String.join(" ", words) + "\n").collect(joining());
  }

  private static void write(Path archive, ToolJob job, ToolOutput output) {
    Map<String, String> entries = new TreeMap<>();
    entries.put(COMMANDS, commands(job));
    entries.put(PRINTED, withoutThisMachine(output.printed()));
    if (output.exitCode() != 0) {
      entries.put(EXIT_CODE, Integer.toString(output.exitCode()));
    }
    output.files().forEach((name, text) -> entries.put(FILES + name, text));
    Path draft = archive.resolveSibling(archive.getFileName() + ".part");
    try {
      Files.createDirectories(archive.getParent());
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
        zip.setLevel(Deflater.BEST_COMPRESSION);
        for (Map.Entry<String, String> entry : entries.entrySet()) {
          ZipEntry header = new ZipEntry(entry.getKey());
          header.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          zip.putNextEntry(header);
          zip.write(entry.getValue().getBytes(UTF_8));
        }
      }
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String withoutThisMachine(String printed) {
    return FOLDERS.matcher(HOST.matcher(printed).replaceAll("$1 ...")).replaceAll(".../");
  }

  private static ToolOutput read(ExternalTool tool, Path archive) {
    String printed = "";
    int exitCode = 0;
    Map<String, String> files = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String text = new String(zip.readAllBytes(), UTF_8);
        if (entry.getName().equals(PRINTED)) {
          printed = text;
        } else if (entry.getName().equals(EXIT_CODE)) {
          exitCode = Integer.parseInt(text);
        } else if (entry.getName().startsWith(FILES)) {
          files.put(entry.getName().substring(FILES.length()), text);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ToolOutput(tool, exitCode, printed, files);
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The tool and its version. */
  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
