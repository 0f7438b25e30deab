package hornet.chain.numeric;

import hornet.base.Rational;
import hornet.chain.RationalVector;
import hornet.chain.StateSets;
import java.util.BitSet;

/** Values that are known already. */
public record GivenValues(RationalVector values) implements PendingValues {
  /** 1 in some of so many states, and 0 in the others. */
  public static GivenValues indicator(int size, BitSet states) {
    return new GivenValues(
        RationalVector.tabulate(size, state -> states.get(state) ? Rational.ONE : Rational.ZERO));
  }

  @Override
  public Approximation approximately(BitSet wanted, ErrorTarget tolerance) {
    return new Approximation(values.map(WideFloat::of), WideFloat.ROUNDING, WideFloat.ZERO);
  }

  @Override
  public ExactValues exactly(BitSet wanted, WorkBudget budget) {
    return ExactValues.of(values::get, budget);
  }

  @Override
  public BitSet support(BitSet wanted) {
    return StateSets.where(wanted, state -> values.get(state).signum() != 0);
  }
}
