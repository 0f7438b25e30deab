package hornet.chain.linear;

import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.graph.Components;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Wide;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The inverse of {@code rate - Q}, where Q is the generator of a CTMC within a region: what is
 * earned there before a clock of that rate rings. Vectors go by the region's positions.
 */
public final class Resolvent {
  private final Factors<Wide> factors;
  private final double error;

  private Resolvent(Factors<Wide> factors, double error) {
    this.factors = factors;
    this.error = error;
  }

  /** The rate is positive. There is none if elimination passes the budget. */
  public static Optional<Resolvent> of(Components region, Rational rate, Budget budget) {
    RoundedSolver arithmetic = new RoundedSolver(region, 0, Progress.SILENT);
    return Elimination.factor(Block.spanning(region), rate, arithmetic, budget)
        .map(
            factors -> {
              factors.solve(Collections.nCopies(region.states(), Wide.ZERO)); // to count roundings
              return new Resolvent(factors, arithmetic.error());
            });
  }

  public List<Wide> apply(List<Wide> vector) {
    return factors.solve(vector);
  }

  /** Each entry of a result is off by at most this share of what absolute values would give. */
  public double error() {
    return error;
  }

  /** The work of applying it once. */
  public long cost() {
    return Budget.WIDE_COST * factors.size();
  }
}
