package hornet.task.verify;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ProcessRunner;
import hornet.backend.process.ToolJob;
import hornet.backend.process.ToolLocator;
import hornet.backend.process.ToolOutput;
import hornet.base.BackendException;
import hornet.base.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * What came of looking for a tool and starting it once.
 *
 * @param version present if the tool runs. GreatSPN tells none, and goes by a checksum.
 * @param problem present if it does not: what is wrong, or where to get it
 */
public record ToolInstallation(
    ExternalTool tool, Optional<Path> program, Optional<String> version, Optional<String> problem) {

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern COMPLAINT = Pattern.compile("^Error|Exception");

  public static ToolInstallation of(ExternalTool tool, ToolLocator installations) {
    Optional<Path> program = Optional.empty();
    try {
      program = Optional.of(installations.locate(tool, tool.program()));
      String version = version(tool, program.get(), installations);
      return new ToolInstallation(tool, program, Optional.of(version), Optional.empty());
    } catch (BackendException e) {
      return new ToolInstallation(
          tool, program, Optional.empty(), Optional.ofNullable(e.getMessage()));
    }
  }

  private static String version(ExternalTool tool, Path program, ToolLocator installations) {
    return switch (tool) {
      case MAUDE -> ask(tool, "--version", "(?m)^(?:Maude )?((?:\\d|alpha)\\S*)", installations);
      case PRISM -> ask(tool, "-version", "PRISM version (\\S+)", installations);
      case GREATSPN -> {
        ask(tool, "-h", "(DSPN-Tool)", installations);
        yield "build-" + checksum(program);
      }
    };
  }

  private static String ask(
      ExternalTool tool, String option, String answer, ToolLocator installations) {
    ToolJob job = new ToolJob(tool, List.of(), List.of(List.of(tool.program(), option)), List.of());
    ToolOutput output = new ProcessRunner(installations, PATIENCE).run(job).requireClean(COMPLAINT);
    Matcher found = Pattern.compile(answer).matcher(output.printed());
    if (!found.find()) {
      throw output.lacks("its usual answer to " + option);
    }
    return found.group(1);
  }

  private static String checksum(Path program) {
    try {
      CRC32 sum = new CRC32();
      sum.update(Files.readAllBytes(program));
      return String.format(Locale.ROOT, "%08x", sum.getValue());
    } catch (IOException e) {
      throw new BackendException(
          BackendException.Reason.FAILED, "cannot read " + program + ": " + FileErrors.describe(e));
    }
  }
}
