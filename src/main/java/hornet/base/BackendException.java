package hornet.base;

import java.util.List;

/** A backend could not do what was asked of it. The command line exits with 4. */
public final class BackendException extends RefusalException {
  /** Why not. */
  public enum Reason {
    /** The tool is not installed. */
    MISSING,
    /** The backend's language or solver cannot express this model exactly. */
    UNSUPPORTED,
    /** The tool ran, and reported an error or a warning, or ran out of time. */
    FAILED
  }

  private final Reason reason;

  public BackendException(Reason reason, String problem, Remedy... remedies) {
    this(reason, problem, List.of(remedies));
  }

  public BackendException(Reason reason, String problem, List<Remedy> remedies) {
    super(problem, remedies);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
