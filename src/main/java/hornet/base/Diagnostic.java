package hornet.base;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * Something that the user should know about their input.
 *
 * @param details further lines: a hint, a path to a state, a legend
 */
public record Diagnostic(
    Severity severity, SourcePosition position, String message, List<String> details) {

  /** As they stand in their sources. */
  public static final Comparator<Diagnostic> BY_POSITION =
      Comparator.comparing((Diagnostic d) -> d.position.source().name())
          .thenComparingInt(d -> d.position.line())
          .thenComparingInt(d -> d.position.column());

  /** How much a diagnostic matters. */
  public enum Severity {
    ERROR,
    /** Legal, but almost surely a slip. */
    WARNING,
    NOTE
  }

  public Diagnostic {
    details = List.copyOf(details);
  }

  public static Diagnostic error(SourcePosition position, String message) {
    return new Diagnostic(Severity.ERROR, position, message, List.of());
  }

  public static Diagnostic warning(SourcePosition position, String message) {
    return new Diagnostic(Severity.WARNING, position, message, List.of());
  }

  public static Diagnostic note(SourcePosition position, String message) {
    return new Diagnostic(Severity.NOTE, position, message, List.of());
  }

  public Diagnostic withDetails(List<String> more) {
    List<String> all = new ArrayList<>(details);
    all.addAll(more);
    return new Diagnostic(severity, position, message, all);
  }

  /** {@code file:line:column: severity: message}, the line with a caret, and the details. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(position + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message);
    position.excerpt().ifPresent(lines::add);
    details.forEach(detail -> lines.add("  " + detail));
    return lines.toString();
  }
}
