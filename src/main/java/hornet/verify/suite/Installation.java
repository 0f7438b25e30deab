package hornet.verify.suite;

import hornet.base.BackendException;
import hornet.base.FileErrors;
import hornet.verify.Installations;
import hornet.verify.Job;
import hornet.verify.Output;
import hornet.verify.ProcessRunner;
import hornet.verify.Tool;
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
public record Installation(
    Tool tool, Optional<Path> program, Optional<String> version, Optional<String> problem) {

  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final Pattern COMPLAINT = Pattern.compile("^Error|Exception");

  public static Installation of(Tool tool, Installations installations) {
    Optional<Path> program = Optional.empty();
    try {
      program = Optional.of(installations.locate(tool, tool.program()));
      String version = version(tool, program.get(), installations);
      return new Installation(tool, program, Optional.of(version), Optional.empty());
    } catch (BackendException e) {
      return new Installation(tool, program, Optional.empty(), Optional.ofNullable(e.getMessage()));
    }
  }

  private static String version(Tool tool, Path program, Installations installations) {
    return switch (tool) {
      case MAUDE -> ask(tool, "--version", "(?m)^(?:Maude )?((?:\\d|alpha)\\S*)", installations);
      case PRISM -> ask(tool, "-version", "PRISM version (\\S+)", installations);
      case GREATSPN -> {
        ask(tool, "-h", "(DSPN-Tool)", installations);
        yield "build-" + checksum(program);
      }
    };
  }

  private static String ask(Tool tool, String option, String answer, Installations installations) {
    Job job = new Job(tool, List.of(), List.of(List.of(tool.program(), option)), List.of());
    Output output = new ProcessRunner(installations, PATIENCE).run(job).requireClean(COMPLAINT);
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
