package hornet.projection;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A constant plus a weighted sum of unknowns, or with the constant 0 a sparse vector. */
public final class LinearForm<K> {
  private final Map<K, Rational> weights;
  private final Rational constant;

  private LinearForm(Map<K, Rational> weights, Rational constant) {
    this.weights = Collections.unmodifiableMap(weights);
    this.constant = constant;
  }

  public static <K> LinearForm<K> constant(Rational constant) {
    return new LinearForm<>(Map.of(), constant);
  }

  public static <K> LinearForm<K> zero() {
    return constant(Rational.ZERO);
  }

  public static <K> LinearForm<K> unknown(K unknown) {
    return new LinearForm<>(Map.of(unknown, Rational.ONE), Rational.ZERO);
  }

  /** The vector with these entries. */
  public static <K> LinearForm<K> ofWeights(Map<K, Rational> entries) {
    Map<K, Rational> weights = new LinkedHashMap<>(entries);
    weights.values().removeIf(weight -> weight.signum() == 0);
    return new LinearForm<>(weights, Rational.ZERO);
  }

  /** The sum of the distinct unknowns. */
  public static <K> LinearForm<K> sum(Collection<? extends K> unknowns) {
    Map<K, Rational> weights = new LinkedHashMap<>();
    unknowns.forEach(unknown -> weights.put(unknown, Rational.ONE));
    return new LinearForm<>(weights, Rational.ZERO);
  }

  public static <K extends Comparable<? super K>> LinearForm<K> of(Multiset<K> multiset) {
    return of(multiset, element -> element);
  }

  /** The multiset as a vector, with a different unknown for each element. */
  public static <T extends Comparable<? super T>, K> LinearForm<K> of(
      Multiset<T> multiset, Function<T, K> unknown) {
    Map<K, Rational> weights = new LinkedHashMap<>();
    multiset.forEach((element, count) -> weights.put(unknown.apply(element), Rational.of(count)));
    return new LinearForm<>(weights, Rational.ZERO);
  }

  /** None of the weights may be 0. */
  static <K> LinearForm<K> of(Map<K, Rational> weights, Rational constant) {
    return new LinearForm<>(new LinkedHashMap<>(weights), constant);
  }

  /** The weighted sum, with the unknowns that have no new name left out. */
  <T> LinearForm<T> renamed(Function<K, Optional<T>> names) {
    Map<T, Rational> renamed = new LinkedHashMap<>();
    weights.forEach(
        (unknown, weight) -> names.apply(unknown).ifPresent(name -> renamed.put(name, weight)));
    return new LinearForm<>(renamed, Rational.ZERO);
  }

  /** The weights that are not 0. */
  public Map<K, Rational> weights() {
    return weights;
  }

  public Rational weight(K unknown) {
    return weights.getOrDefault(unknown, Rational.ZERO);
  }

  public Rational constant() {
    return constant;
  }

  public LinearForm<K> plus(Rational number) {
    return plus(Rational.ONE, constant(number));
  }

  /** This plus a multiple of the other. */
  public LinearForm<K> plus(Rational factor, LinearForm<K> other) {
    if (factor.signum() == 0) {
      return this;
    }
    Map<K, Rational> sum = new LinkedHashMap<>(weights);
    other.weights.forEach(
        (unknown, weight) ->
            sum.merge(unknown, weight.multiply(factor), LinearForm::sumUnlessZero));
    return new LinearForm<>(sum, constant.add(other.constant.multiply(factor)));
  }

  public LinearForm<K> minus(LinearForm<K> other) {
    return plus(Rational.ONE.negate(), other);
  }

  public LinearForm<K> times(Rational factor) {
    return LinearForm.<K>zero().plus(factor, this);
  }

  /** The weighted sum of a vector's entries, without the constant. */
  public Rational dot(LinearForm<K> vector) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<K, Rational> entry : vector.weights.entrySet()) {
      Rational weight = weights.get(entry.getKey());
      sum = weight == null ? sum : sum.add(weight.multiply(entry.getValue()));
    }
    return sum;
  }

  private static @Nullable Rational sumUnlessZero(Rational a, Rational b) {
    Rational sum = a.add(b);
    return sum.signum() == 0 ? null : sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearForm<?> that
        && constant.equals(that.constant)
        && weights.equals(that.weights);
  }

  @Override
  public int hashCode() {
    return 31 * weights.hashCode() + constant.hashCode();
  }
}
