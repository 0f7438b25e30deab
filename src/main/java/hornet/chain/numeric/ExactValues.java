package hornet.chain.numeric;

import hornet.base.Rational;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The fractions of some {@link PendingValues}. They may be worked out only when asked for. */
@FunctionalInterface
public interface ExactValues {
  /** The sum of weight times value over some states, if it has a fraction. */
  Optional<Rational> weighted(Map<Integer, Rational> weights);

  default Optional<Rational> at(int state) {
    return weighted(Map.of(state, Rational.ONE));
  }

  static ExactValues of(IntFunction<Rational> values, WorkBudget budget) {
    return weights -> {
      Rational sum = Rational.ZERO;
      for (Map.Entry<Integer, Rational> weight : weights.entrySet()) {
        Rational value = values.apply(weight.getKey());
        if (value.signum() != 0) {
          budget.spendOnDivisor(
              (long) sum.bitLength() + weight.getValue().bitLength(),
              (long) sum.denominator().bitLength() + value.bitLength());
          sum = sum.add(weight.getValue().multiply(value));
        }
      }
      return Optional.of(sum);
    };
  }
}
