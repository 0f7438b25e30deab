package hornet.analysis;

import java.util.Locale;

/** The answer to a query that asks whether something holds. */
public enum TruthValue {
  TRUE,
  FALSE,
  /** The error or the cut leaves both possible. */
  UNDECIDED;

  static TruthValue of(boolean isCertain, boolean isPossible) {
    return isCertain ? TRUE : isPossible ? UNDECIDED : FALSE;
  }

  /** {@code true}, {@code false} or {@code undecided}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
