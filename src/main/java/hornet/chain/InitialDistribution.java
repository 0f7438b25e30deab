package hornet.chain;

import hornet.base.Rational;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Where a chain starts.
 *
 * @param probabilities by state; they are positive and sum to 1
 */
public record InitialDistribution(SortedMap<Integer, Rational> probabilities) {
  public InitialDistribution {
    if (probabilities.values().stream().anyMatch(probability -> probability.signum() <= 0)
        || !probabilities.values().stream()
            .reduce(Rational.ZERO, Rational::add)
            .equals(Rational.ONE)) {
      throw new IllegalArgumentException("no distribution: " + probabilities);
    }
    probabilities = Collections.unmodifiableSortedMap(new TreeMap<>(probabilities));
  }

  public static InitialDistribution of(Map<Integer, Rational> probabilities) {
    return new InitialDistribution(new TreeMap<>(probabilities));
  }

  /** In one state for certain. */
  public static InitialDistribution at(int state) {
    return of(Map.of(state, Rational.ONE));
  }

  /** The states that have a positive probability. */
  public BitSet states() {
    BitSet states = new BitSet();
    probabilities.keySet().forEach(states::set);
    return states;
  }

  /** Under new numbers. The probabilities of states that get the same one add up. */
  public InitialDistribution renumbered(IntUnaryOperator number) {
    SortedMap<Integer, Rational> merged = new TreeMap<>();
    probabilities.forEach(
        (state, probability) -> merged.merge(number.applyAsInt(state), probability, Rational::add));
    return new InitialDistribution(merged);
  }
}
