package hornet.backend.process;

import static java.util.stream.Collectors.joining;

import hornet.base.BackendException;
import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.template.SafeComments;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What a {@link ToolJob} left behind. Whatever is amiss in it is a {@link BackendException}.
 *
 * @param exitCode that of the last command that ran
 * @param printed standard output and standard error of all commands, as they came
 * @param files the text of each result that was written
 */
public record ToolOutput(
    ExternalTool tool, int exitCode, String printed, Map<String, String> files) {
  private static final int QUOTED_LINES = 6;
  private static final int QUOTED_WIDTH = 300;
  private static final Pattern TERMINAL_CODE = Pattern.compile("\\e\\[[\\d;]*[A-Za-z]");

  public ToolOutput {
    files = Map.copyOf(files);
  }

  /** Fails if the tool exited with an error, or printed a line in which the pattern is found. */
  public ToolOutput requireClean(Pattern complaint) {
    List<String> complaints =
        printed.lines().filter(complaint.asPredicate()).distinct().limit(QUOTED_LINES).toList();
    if (!complaints.isEmpty()) {
      throw failure("complained:" + quote(complaints));
    }
    if (exitCode != 0) {
      throw failure("exited with code " + exitCode + lastWords());
    }
    return this;
  }

  public String file(String name) {
    String text = files.get(name);
    if (text == null) {
      throw failure("wrote no " + name + lastWords());
    }
    return text;
  }

  /** Reads a whole number, decimal or fraction that the tool wrote. */
  public Rational number(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException | LimitException e) {
      throw unreadable("a number", text);
    }
  }

  /** Reads a count or a state's number that the tool wrote. */
  public int integer(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw unreadable("a whole number", text);
    }
  }

  /** For text that is not what it should be, such as {@code "a number"}. */
  public BackendException unreadable(String expected, String text) {
    return failure("wrote this in place of " + expected + ":" + quote(List.of(text)));
  }

  /** For output that lacks something, such as {@code "an answer"}. */
  public BackendException lacks(String what) {
    return failure("did not give " + what + lastWords());
  }

  /** Says what the tool did, after its name. */
  public BackendException failure(String deed) {
    return new BackendException(BackendException.Reason.FAILED, tool + " " + deed);
  }

  private String lastWords() {
    List<String> lines = printed.lines().filter(line -> !line.isBlank()).toList();
    return lines.isEmpty()
        ? " and printed nothing"
        : "; its last lines were:"
            + quote(lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()));
  }

  private static String quote(List<String> lines) {
    return lines.stream()
        .map(line -> TERMINAL_CODE.matcher(line).replaceAll(""))
        .map(line -> StringUtils.abbreviate(StringUtils.normalizeSpace(line), QUOTED_WIDTH))
        .map(line -> "\n  " + SafeComments.line("| " + line))
        .collect(joining());
  }
}
