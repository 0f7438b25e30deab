package hornet.chain.solver;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;

/** Holds estimates to their claims. */
final class Proofs {
  static final RequiredAccuracy EXACT = new RequiredAccuracy(1e-9, true);

  private Proofs() {}

  static ChainSolver solver(MarkovChain chain, TimeDomain time) {
    return new ChainSolver(
        chain, time, RequiredAccuracy.DEFAULT, new SolverResources(2, ProgressListener.SILENT));
  }

  /** The interval holds the truth, and is as narrow as promised. */
  static void assertProves(ProvenValue estimate, Rational truth) {
    assertProves(estimate, WideFloat.of(truth));
  }

  static void assertProves(ProvenValue estimate, WideFloat truth) {
    assertThat(truth).isBetween(estimate.lower(), estimate.upper());
    assertThat(estimate.error()).isLessThanOrEqualTo(1e-9);
  }
}
