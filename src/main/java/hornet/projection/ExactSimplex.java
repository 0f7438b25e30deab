package hornet.projection;

import hornet.base.Rational;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The simplex method in exact arithmetic, on unknowns that are numbered and not negative. Its
 * dictionary gives each basic unknown in terms of the others, which are 0 at the current vertex. It
 * stays feasible, so that each question starts where the last one ended. Libraries offer this only
 * in floating point, which proves nothing.
 */
final class ExactSimplex {
  /** The most weights that it will rewrite before it stops answering: some seconds' work. */
  private static final long EFFORT = 30_000_000;

  /** In a dictionary of so many rows, those of directions are kept only while they are short. */
  private static final int MANY_ROWS = 200;

  private static final int LONG_ROW = 50;

  private final BitSet directions = new BitSet();
  private final TreeMap<Integer, LinearForm<Integer>> dictionary = new TreeMap<>();
  private long spent;

  ExactSimplex copy() {
    ExactSimplex copy = new ExactSimplex();
    copy.dictionary.putAll(dictionary);
    copy.directions.or(directions);
    copy.spent = spent;
    return copy;
  }

  /** Adds an unknown that has this value, which is not negative. */
  void fix(int unknown, Rational value) {
    dictionary.put(unknown, LinearForm.constant(value));
  }

  /** Adds an unknown, each unit of which shifts the others by a vector. */
  void addDirection(int unknown, LinearForm<Integer> shift) {
    directions.set(unknown);
    LinearForm<Integer> unit = LinearForm.unknown(unknown);
    dictionary.replaceAll(
        (basic, row) -> row.plus(shift.weight(basic).subtract(row.dot(shift)), unit));
  }

  /**
   * Adds an unknown that equals the form, and so keeps that from being negative. Returns false if
   * nothing satisfies that, and is then spent. Out of effort, it may leave the form unconstrained.
   */
  boolean constrain(int unknown, LinearForm<Integer> form) {
    LinearForm<Integer> row = reduced(form);
    while (row.constant().signum() < 0) {
      Optional<Integer> entering = improving(row);
      if (entering.isEmpty() || spent > EFFORT) {
        return entering.isPresent();
      }
      Rational needed = step(row, entering.get());
      Optional<Map.Entry<Integer, LinearForm<Integer>>> blocking =
          blocking(entering.get())
              .filter(other -> step(other.getValue(), entering.get()).compareTo(needed) < 0);
      if (blocking.isEmpty()) {
        dictionary.put(unknown, row);
        pivot(entering.get(), unknown, row);
        return true;
      }
      pivot(entering.get(), blocking.get().getKey(), blocking.get().getValue());
      row = reduced(row);
    }
    dictionary.put(unknown, row);
    return true;
  }

  /**
   * The objective as its maximum less a weighted sum of unknowns. Empty if it has no maximum, or
   * none that could be found with the effort allowed.
   */
  Optional<LinearForm<Integer>> maximise(LinearForm<Integer> objective) {
    LinearForm<Integer> row = reduced(objective);
    for (Optional<Integer> up = improving(row); up.isPresent(); up = improving(row)) {
      Optional<Map.Entry<Integer, LinearForm<Integer>>> blocking = blocking(up.get());
      if (blocking.isEmpty() || spent > EFFORT) {
        return Optional.empty();
      }
      pivot(up.get(), blocking.get().getKey(), blocking.get().getValue());
      row = reduced(row);
    }
    return Optional.of(row);
  }

  /** The same form, without basic unknowns. */
  private LinearForm<Integer> reduced(LinearForm<Integer> form) {
    LinearForm<Integer> result = form;
    for (Map.Entry<Integer, Rational> entry : form.weights().entrySet()) {
      LinearForm<Integer> row = dictionary.get(entry.getKey());
      if (row != null) {
        result = result.plus(entry.getValue(), row.minus(LinearForm.unknown(entry.getKey())));
      }
    }
    return result;
  }

  /** Takes the lowest number, as {@link #blocking} does: Bland's rule, which cannot cycle. */
  private static Optional<Integer> improving(LinearForm<Integer> row) {
    return row.weights().entrySet().stream()
        .filter(entry -> entry.getValue().signum() > 0)
        .map(Map.Entry::getKey)
        .min(Integer::compare);
  }

  /** The row that first falls to 0 as the unknown grows. */
  private Optional<Map.Entry<Integer, LinearForm<Integer>>> blocking(int entering) {
    return dictionary.entrySet().stream()
        .filter(entry -> entry.getValue().weight(entering).signum() < 0)
        .reduce(
            (a, b) ->
                step(b.getValue(), entering).compareTo(step(a.getValue(), entering)) < 0 ? b : a);
  }

  private static Rational step(LinearForm<Integer> row, int entering) {
    return row.constant().divide(row.weight(entering)).negate();
  }

  private void pivot(int entering, int leaving, LinearForm<Integer> row) {
    dictionary.remove(leaving);
    // This form is 0, and has the weight -1 on the entering unknown.
    LinearForm<Integer> zero =
        row.minus(LinearForm.unknown(leaving)).times(Rational.of(-1).divide(row.weight(entering)));
    dictionary.put(entering, LinearForm.unknown(entering));
    dictionary.replaceAll(
        (basic, other) -> {
          Rational weight = other.weight(entering);
          spent += weight.signum() == 0 ? 1 : other.weights().size() + zero.weights().size();
          return other.plus(weight, zero);
        });
    if (dictionary.size() > MANY_ROWS) {
      // Such a direction may then be negative. That only adds solutions, so proofs stay proofs.
      dictionary
          .entrySet()
          .removeIf(
              entry ->
                  directions.get(entry.getKey()) && entry.getValue().weights().size() > LONG_ROW);
    }
  }
}
