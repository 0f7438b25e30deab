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
    Severity severity,
    SourcePosition position,
    String message,
    List<String> details,
    List<Remedy> remedies) {

  /** As they stand in their sources. */
  public static final Comparator<Diagnostic> BY_POSITION =
      Comparator.comparing((Diagnostic d) -> d.position.source().name())
          .thenComparingInt(d -> d.position.line())
          .thenComparingInt(d -> d.position.column());

  /** How much a diagnostic matters. */
  public enum Severity {
    ERROR,
    /** Legal, but almost surely a mistake. */
    WARNING,
    NOTE
  }

  public Diagnostic {
    details = List.copyOf(details);
    remedies = List.copyOf(remedies);
  }

  public Diagnostic(
      Severity severity, SourcePosition position, String message, List<String> details) {
    this(severity, position, message, details, List.of());
  }

  public static Diagnostic error(SourcePosition position, String message, Remedy... remedies) {
    return new Diagnostic(Severity.ERROR, position, message, List.of(), List.of(remedies));
  }

  public static Diagnostic warning(SourcePosition position, String message, Remedy... remedies) {
    return new Diagnostic(Severity.WARNING, position, message, List.of(), List.of(remedies));
  }

  public static Diagnostic note(SourcePosition position, String message, Remedy... remedies) {
    return new Diagnostic(Severity.NOTE, position, message, List.of(), List.of(remedies));
  }

  public Diagnostic withDetails(List<String> more) {
    List<String> all = new ArrayList<>(details);
    all.addAll(more);
    return new Diagnostic(severity, position, message, all, remedies);
  }

  /** {@code file:line:column: severity: message}, the line with a caret, and the details. */
  public String text(SettingNames names) {
    StringJoiner lines = new StringJoiner("\n");
    String level = severity.name().toLowerCase(Locale.ROOT);
    lines.add(position.text(names) + ": " + level + ": " + Remedy.append(message, remedies, names));
    position.excerpt().ifPresent(lines::add);
    details.forEach(detail -> lines.add("  " + detail));
    return lines.toString();
  }

  @Override
  public String toString() {
    return text(SettingNames.PLAIN);
  }
}
