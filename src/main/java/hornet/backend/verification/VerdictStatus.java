package hornet.backend.verification;

import hornet.base.BackendException;
import java.util.Locale;

/** How a check ended. Where a tool is checked in several forms, the earliest of these counts. */
public enum VerdictStatus {
  /** The tool ran without complaint, and built another chain or gave another answer. */
  DIFFERS,
  /** The tool reported an error or a warning, ran out of time, or could not be understood. */
  FAILED,
  /** The tool ran, and all that it built and answered equals the engine's. */
  AGREES,
  MISSING,
  /** The model cannot be put to the tool exactly. */
  UNSUPPORTED;

  static VerdictStatus of(BackendException.Reason reason) {
    return switch (reason) {
      case MISSING -> MISSING;
      case UNSUPPORTED -> UNSUPPORTED;
      case FAILED -> FAILED;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
