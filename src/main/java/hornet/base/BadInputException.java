package hornet.base;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The user's model, file or option is at fault. The command line exits with 2. */
public final class BadInputException extends RefusalException {
  private final transient List<Diagnostic> diagnostics;

  public BadInputException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream().map(Diagnostic::message).collect(joining("\n")),
        diagnostics.stream().flatMap(diagnostic -> diagnostic.remedies().stream()).toList());
    this.diagnostics = List.copyOf(diagnostics);
  }

  public BadInputException(SourcePosition position, String problem, Remedy... remedies) {
    this(List.of(Diagnostic.error(position, problem, remedies)));
  }

  /** For a fault that lies in no file. */
  public BadInputException(String problem, Remedy... remedies) {
    this(SourcePosition.NONE, problem, remedies);
  }

  /** For a fault in the value of a setting. */
  public BadInputException(Setting setting, String problem, Remedy... remedies) {
    this(SourceText.of(setting, "").whole(), problem, remedies);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public String message(SettingNames names) {
    return diagnostics.stream().map(diagnostic -> diagnostic.text(names)).collect(joining("\n"));
  }
}
