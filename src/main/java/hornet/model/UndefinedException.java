package hornet.model;

import hornet.base.Diagnostic;
import hornet.base.Position;

/** A well-typed term has no value: a division by zero, say, or {@code ||} on a net without ends. */
public final class UndefinedException extends RuntimeException {
  private final String reason;
  private final transient Position position;

  public UndefinedException(Position position, String reason) {
    super(reason);
    this.reason = reason;
    this.position = position;
  }

  UndefinedException(String reason) {
    this(Position.NONE, reason);
  }

  UndefinedException at(Position term) {
    return new UndefinedException(term, reason);
  }

  public Diagnostic diagnostic() {
    return Diagnostic.error(position, reason);
  }
}
