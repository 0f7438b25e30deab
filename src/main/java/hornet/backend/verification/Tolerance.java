package hornet.backend.verification;

import hornet.base.Rational;
import java.util.Locale;

/** How far a tool's number may lie from the engine's: by a share of it, plus a fixed amount. */
public record Tolerance(double relative, double absolute) {
  public static final Tolerance EXACT = new Tolerance(0, 0);

  public static Tolerance relative(double share) {
    return new Tolerance(share, 0);
  }

  public boolean accepts(Rational expected, Rational actual) {
    return expected.equals(actual)
        || (absolute > 0 && expected.subtract(actual).abs().doubleValue() <= absolute)
        || (relative > 0 && expected.signum() != 0 && isNear(expected, actual));
  }

  private boolean isNear(Rational expected, Rational actual) {
    double ours = expected.doubleValue();
    boolean fitsDouble = Math.abs(ours) >= Double.MIN_NORMAL && Double.isFinite(ours);
    double ratio = fitsDouble ? actual.doubleValue() / ours : actual.divide(expected).doubleValue();
    return Math.abs(ratio - 1) <= relative;
  }

  /** An infinite value equals only itself, and NaN nothing. */
  public boolean accepts(double expected, double actual) {
    return expected == actual
        || (Double.isFinite(expected)
            && Math.abs(expected - actual) <= absolute + relative * Math.abs(expected));
  }

  /** As {@code exactly} or {@code to 1e-12}. */
  @Override
  public String toString() {
    String bound = String.format(Locale.ROOT, "%.0e", Math.max(relative, absolute));
    return equals(EXACT) ? "exactly" : "to " + bound.replace("e-0", "e-");
  }
}
