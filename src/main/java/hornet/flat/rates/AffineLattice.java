package hornet.flat.rates;

import static java.util.Objects.requireNonNull;

import hornet.base.Rational;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.projection.LinearForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;

/**
 * A set of vectors that is closed under some steps: a base, plus whole multiples of as many vectors
 * as the steps have dimensions. Those are the rows of the steps' reduced echelon form, each scaled
 * to the greatest common divisor of the steps in its pivot's column. So a member has exactly one
 * list of coordinates, and each of them is one of its entries, counted in that divisor.
 */
final class AffineLattice {
  private final List<FlatTerm> base;
  private final SortedMap<Integer, LinearForm<Integer>> rows = new TreeMap<>();
  private final Map<Integer, Rational> divisors = new HashMap<>();

  /** The base may read constants. */
  AffineLattice(List<FlatTerm> base) {
    this.base = List.copyOf(base);
  }

  List<FlatTerm> base() {
    return base;
  }

  /** The entries that are coordinates. */
  Set<Integer> pivots() {
    return rows.keySet();
  }

  /** What one unit of a coordinate adds to each entry. */
  LinearForm<Integer> step(int pivot) {
    return requireNonNull(rows.get(pivot)).times(requireNonNull(divisors.get(pivot)));
  }

  /** Closes the set under one more step, and returns the coordinates that this adds or refines. */
  Set<Integer> add(LinearForm<Integer> step) {
    Set<Integer> changed = new TreeSet<>();
    step.weights()
        .forEach(
            (entry, amount) -> {
              Rational before = divisors.getOrDefault(entry, Rational.ZERO);
              divisors.put(entry, commonDivisor(before, amount));
              if (rows.containsKey(entry) && !before.equals(divisors.get(entry))) {
                changed.add(entry);
              }
            });
    LinearForm<Integer> rest = step;
    for (Map.Entry<Integer, LinearForm<Integer>> row : rows.entrySet()) {
      rest = rest.plus(step.weight(row.getKey()).negate(), row.getValue());
    }
    if (!rest.weights().isEmpty()) {
      int pivot = Collections.min(rest.weights().keySet());
      LinearForm<Integer> unit = rest.times(Rational.ONE.divide(rest.weight(pivot)));
      rows.replaceAll((other, row) -> row.plus(row.weight(pivot).negate(), unit));
      rows.put(pivot, unit);
      divisors.putIfAbsent(pivot, rest.weight(pivot).abs());
      changed.add(pivot);
    }
    return changed;
  }

  /** The member with the given coordinates, by pivot. */
  List<FlatTerm> member(IntFunction<FlatTerm> coordinates) {
    List<FlatTerm> member = new ArrayList<>(base);
    for (int pivot : pivots()) {
      step(pivot)
          .weights()
          .forEach(
              (entry, amount) ->
                  member.set(
                      entry,
                      FlatTerms.sum(
                          FlatTerms.scale(amount, coordinates.apply(pivot)), member.get(entry))));
    }
    return member;
  }

  /** A coordinate of the member that has this value for the pivot. */
  FlatTerm coordinate(int pivot, FlatTerm value) {
    Rational perUnit = Rational.ONE.divide(requireNonNull(divisors.get(pivot)));
    return FlatTerms.scale(perUnit, FlatTerms.difference(value, base.get(pivot)));
  }

  /** The greatest number of which both are whole multiples. */
  static Rational commonDivisor(Rational a, Rational b) {
    BigInteger above =
        a.numerator().multiply(b.denominator()).gcd(b.numerator().multiply(a.denominator()));
    return Rational.of(above, a.denominator().multiply(b.denominator()));
  }
}
