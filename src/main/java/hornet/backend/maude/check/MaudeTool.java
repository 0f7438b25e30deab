package hornet.backend.maude.check;

import hornet.backend.process.ExternalTool;
import hornet.backend.process.ToolOutput;
import hornet.backend.process.ToolRunner;
import hornet.base.BackendException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where Maude is found, and which version it is. */
public final class MaudeTool {
  public static final ExternalTool MAUDE =
      new ExternalTool(
          "Maude", "maude", "https://maude.cs.illinois.edu, or Debian's package maude");

  static final List<String> VERSION_COMMAND = List.of("maude", "--version");

  private static final String VERSION = "(?m)^(?:Maude )?((?:\\d|alpha)\\S*)";

  /** The releases before 3.2. Those of the form {@code alpha150} are not placed. */
  private static final Pattern TOO_OLD = Pattern.compile("(?:[0-2]\\.|3\\.[01](?!\\d))\\S*");

  private MaudeTool() {}

  public static String version(ToolRunner runner) {
    return MAUDE.ask(runner, "--version", VERSION);
  }

  /** Why a version, such as {@code 3.1} or {@code 3.5.1}, will not do. */
  public static Optional<String> objectionTo(String version) {
    return TOO_OLD.matcher(version).matches()
        ? Optional.of("Maude " + version + " is too old: Hornet needs 3.2 or later")
        : Optional.empty();
  }

  /** For the output of a job that starts with the {@link #VERSION_COMMAND}. */
  static void requireRecentVersion(ToolOutput output) {
    Matcher version = Pattern.compile(VERSION).matcher(output.printed());
    Optional<String> objection =
        version.lookingAt() ? objectionTo(version.group(1)) : Optional.empty();
    if (objection.isPresent()) {
      throw new BackendException(BackendException.Reason.FAILED, objection.get());
    }
  }
}
