package hornet.model;

import hornet.base.Diagnostic;
import hornet.base.SourcePosition;

/** A well-typed term has no value: a division by zero, say, or {@code ||} on a net without ends. */
public final class UndefinedException extends RuntimeException {
  private final String reason;
  private final transient SourcePosition position;

  public UndefinedException(SourcePosition position, String reason) {
    super(reason);
    this.reason = reason;
    this.position = position;
  }

  UndefinedException(String reason) {
    this(SourcePosition.NONE, reason);
  }

  UndefinedException at(SourcePosition term) {
    return new UndefinedException(term, reason);
  }

  public Diagnostic diagnostic() {
    return Diagnostic.error(position, reason);
  }
}
