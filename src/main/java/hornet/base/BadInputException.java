package hornet.base;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The user's model, file or option is at fault. The command line exits with 2. */
public final class BadInputException extends RuntimeException {
  private final transient List<Diagnostic> diagnostics;

  public BadInputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public BadInputException(SourcePosition position, String message) {
    this(List.of(Diagnostic.error(position, message)));
  }

  /** For a fault that lies in no file. */
  public BadInputException(String message) {
    this(SourcePosition.NONE, message);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
