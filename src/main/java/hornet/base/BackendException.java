package hornet.base;

/** A backend could not do what was asked of it. The command line exits with 4. */
public final class BackendException extends RuntimeException {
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

  public BackendException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
