package hornet.chain.solver;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.Chain;
import hornet.chain.Time;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Wide;

/** Holds estimates to their claims. */
final class Proofs {
  static final Accuracy EXACT = new Accuracy(1e-9, true);

  private Proofs() {}

  static Solver solver(Chain chain, Time time) {
    return new Solver(chain, time, Accuracy.DEFAULT, Progress.SILENT);
  }

  /** The interval holds the truth, and is as narrow as promised. */
  static void assertProves(Estimate estimate, Rational truth) {
    assertProves(estimate, Wide.of(truth));
  }

  static void assertProves(Estimate estimate, Wide truth) {
    assertThat(truth).isBetween(estimate.lower(), estimate.upper());
    assertThat(estimate.error()).isLessThanOrEqualTo(1e-9);
  }
}
