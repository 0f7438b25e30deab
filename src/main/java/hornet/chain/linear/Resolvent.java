package hornet.chain.linear;

import hornet.base.Rational;
import hornet.chain.graph.ComponentMatrix;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The inverse of {@code rate - Q}, where Q is the generator of a CTMC within a region: what is
 * earned there before a clock of that rate rings. Vectors go by the region's positions.
 */
public final class Resolvent {
  private final LuFactors<WideFloat> factors;
  private final double error;

  private Resolvent(LuFactors<WideFloat> factors, double error) {
    this.factors = factors;
    this.error = error;
  }

  /** The rate is positive. There is none if elimination passes the budget. */
  public static Optional<Resolvent> of(
      StronglyConnectedComponents region, Rational rate, WorkBudget budget) {
    RoundedSolver arithmetic =
        new RoundedSolver(region, ErrorTarget.of(0), SolverResources.SEQUENTIAL);
    return GthElimination.factor(ComponentMatrix.spanning(region), rate, arithmetic, budget)
        .map(
            factors -> {
              factors.solve(
                  Collections.nCopies(region.states(), WideFloat.ZERO)); // to count roundings
              return new Resolvent(factors, arithmetic.error());
            });
  }

  public List<WideFloat> apply(List<WideFloat> vector) {
    return factors.solve(vector);
  }

  /** Each entry of a result is off by at most this share of what absolute values would give. */
  public double error() {
    return error;
  }

  /** The work of applying it once. */
  public long cost() {
    return WorkBudget.WIDE_COST * factors.size();
  }
}
