package hornet.chain.solver;

import hornet.chain.StateSets;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ExactValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.WorkBudget;
import java.util.BitSet;

/** The sum of two expected values. */
record SumOfValues(PendingValues first, PendingValues second) implements PendingValues {
  @Override
  public Approximation approximately(BitSet wanted, ErrorTarget tolerance) {
    ErrorTarget each = new ErrorTarget(tolerance.relative(), tolerance.floor().scale(-1));
    return first.approximately(wanted, each).plus(second.approximately(wanted, each));
  }

  @Override
  public ExactValues exactly(BitSet wanted, WorkBudget budget) {
    ExactValues one = first.exactly(wanted, budget);
    ExactValues other = second.exactly(wanted, budget);
    return weights -> one.weighted(weights).flatMap(part -> other.weighted(weights).map(part::add));
  }

  @Override
  public BitSet support(BitSet wanted) {
    return StateSets.union(first.support(wanted), second.support(wanted));
  }
}
