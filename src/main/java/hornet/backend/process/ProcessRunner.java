package hornet.backend.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import hornet.base.BackendException;
import hornet.base.FileErrors;
import hornet.base.OutputFolder;
import hornet.base.ProgressListener;
import hornet.base.Remedy;
import hornet.base.Setting;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the real tools, each job in a {@link ScratchFolder} of its own and under a time limit. */
public final class ProcessRunner implements ToolRunner {
  public static final int DEFAULT_LIMIT_SECONDS = 600;

  private static final String LOG = ".printed";
  private static final long LARGEST_FILE = 1L << 30;

  private final ToolLocator installations;
  private final Duration limit;
  private final ProgressListener progress;

  /** The limit holds for each job. */
  public ProcessRunner(ToolLocator installations, Duration limit) {
    this(installations, limit, ProgressListener.SILENT);
  }

  private ProcessRunner(ToolLocator installations, Duration limit, ProgressListener progress) {
    this.installations = installations;
    this.limit = limit;
    this.progress = progress;
  }

  @Override
  public ToolRunner reportingTo(ProgressListener listener) {
    return new ProcessRunner(installations, limit, listener);
  }

  @Override
  public void require(ExternalTool tool) {
    installations.locate(tool, tool.program());
  }

  @Override
  public ToolOutput run(ToolJob job) {
    List<List<String>> commands =
        job.commands().stream().map(command -> resolve(job.tool(), command)).toList();
    try (ScratchFolder scratch = ScratchFolder.open()) {
      OutputFolder.write(scratch.folder(), job.inputs());
      int exitCode = runAll(job.tool(), commands, scratch);
      Map<String, String> files = new HashMap<>();
      for (String name : job.results()) {
        if (Files.isRegularFile(scratch.folder().resolve(name))) {
          files.put(name, read(scratch, name));
        }
      }
      return new ToolOutput(job.tool(), exitCode, read(scratch, LOG), files);
    } catch (IOException e) {
      throw failed("could not run " + job.tool() + ": " + FileErrors.describe(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failed(job.tool() + " was interrupted");
    }
  }

  private List<String> resolve(ExternalTool tool, List<String> command) {
    Path program = installations.locate(tool, command.get(0));
    List<String> resolved = new ArrayList<>();
    if (command.get(0).endsWith(".jar")) {
      resolved.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      resolved.addAll(List.of("-Djava.awt.headless=true", "-XX:TieredStopAtLevel=1", "-cp"));
      resolved.add(program + File.pathSeparator + program.resolveSibling("lib") + "/*");
    } else {
      resolved.add(program.toString());
    }
    resolved.addAll(command.subList(1, command.size()));
    return resolved;
  }

  private int runAll(ExternalTool tool, List<List<String>> commands, ScratchFolder scratch)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    File log = scratch.folder().resolve(LOG).toFile();
    for (List<String> command : commands) {
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(log));
      usePlainLocale(builder.environment());
      int exitCode =
          scratch.run(builder, () -> watch(tool, Duration.ofNanos(System.nanoTime() - start), log));
      if (exitCode != 0) {
        return exitCode;
      }
    }
    return 0;
  }

  private void watch(ExternalTool tool, Duration elapsed, File log) {
    if (elapsed.compareTo(limit) > 0) {
      String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw new BackendException(
          BackendException.Reason.FAILED,
          tool + " was stopped after " + seconds + " s",
          new Remedy("{} allows it more", Setting.TIMEOUT));
    }
    if (log.length() > LARGEST_FILE) {
      throw failed(tool + " was stopped after it had printed 1 GiB");
    }
    progress.report("running " + tool, elapsed.toSeconds(), "s");
  }

  /** Numbers and messages must not be translated; file names keep the user's encoding. */
  private static void usePlainLocale(Map<String, String> environment) {
    String all = environment.remove("LC_ALL");
    if (all != null) {
      environment.put("LC_CTYPE", all);
    }
    environment.put("LC_NUMERIC", "C");
    environment.put("LC_MESSAGES", "C");
  }

  private static String read(ScratchFolder scratch, String name) throws IOException {
    Path file = scratch.folder().resolve(name);
    if (Files.size(file) > LARGEST_FILE) {
      throw new IOException("it wrote more than 1 GiB, which is too much to read back");
    }
    return new String(Files.readAllBytes(file), UTF_8).replace(scratch.folder().toString(), ".");
  }

  private static BackendException failed(String message) {
    return new BackendException(BackendException.Reason.FAILED, message);
  }
}
