package hornet.backend.process;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An outside tool, and how it is found.
 *
 * @param program the one without which it counts as missing
 * @param origin where to get it
 * @param isFolder whether {@link #variable} names a folder of programs, and not one launcher
 * @param jarFolder where its jars may lie, seen from its programs
 */
public record ExternalTool(
    String title, String program, String origin, boolean isFolder, String jarFolder) {
  /** A tool that is one program. */
  public ExternalTool(String title, String program, String origin) {
    this(title, program, origin, false, ".");
  }

  public String id() {
    return title.toLowerCase(Locale.ROOT);
  }

  /** The environment variable that says where it is. */
  public String variable() {
    return "HORNET_" + title.toUpperCase(Locale.ROOT);
  }

  /** Starts it with one option, and gives the pattern's first group in what it prints. */
  public String ask(ToolRunner runner, String option, String answer) {
    ToolJob job = new ToolJob(this, List.of(), List.of(List.of(program, option)), List.of());
    ToolOutput output = runner.run(job).requireClean(Pattern.compile("^Error|Exception"));
    Matcher found = Pattern.compile(answer).matcher(output.printed());
    if (!found.find()) {
      throw output.lacks("its usual answer to " + option);
    }
    return found.group(1);
  }

  /** Where to get it, and how to make it known. */
  String advice() {
    return "  Get %s from %s.\n  Then put %s on PATH, or set %s to its %s."
        .formatted(
            title, origin, program, variable(), isFolder ? "folder of binaries" : "launcher");
  }

  @Override
  public String toString() {
    return title;
  }
}
