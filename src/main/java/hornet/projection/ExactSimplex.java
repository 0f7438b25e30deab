package hornet.projection;

import hornet.base.Rational;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The simplex method in exact arithmetic, on unknowns that are numbered and not negative. Its
 * dictionary gives each basic unknown in terms of the others, which are 0 at the current vertex. It
 * stays feasible, so that each question starts where the last one ended, and it is indexed by
 * column, so that a pivot costs only the weights that it changes. Libraries offer this only in
 * floating point, which proves nothing.
 */
final class ExactSimplex {
  /** The most weights that it will rewrite before it stops answering: some seconds' work. */
  private static final long EFFORT = 20_000_000;

  /** In a dictionary of so many rows, those of directions are kept only while they are short. */
  private static final int MANY_ROWS = 200;

  private static final int LONG_ROW = 16;

  /** The form in question has this row, which pivots rewrite and which blocks none of them. */
  private static final int OBJECTIVE = -1;

  private final BitSet directions = new BitSet();
  private final Map<Integer, Row> dictionary = new HashMap<>();

  /** For each unknown that is not basic, the rows in which it has a weight. */
  private final Map<Integer, NavigableSet<Integer>> columns = new HashMap<>();

  /** The unknowns of positive weight in the objective. */
  private final NavigableSet<Integer> improving = new TreeSet<>();

  private long spent;

  ExactSimplex copy() {
    ExactSimplex copy = new ExactSimplex();
    dictionary.forEach((basic, row) -> copy.open(basic).add(Rational.ONE, row.form()));
    copy.directions.or(directions);
    copy.spent = spent;
    return copy;
  }

  /** Adds an unknown that has this value, which is not negative. */
  void fix(int unknown, Rational value) {
    open(unknown).constant = value;
  }

  /** Adds an unknown, each unit of which shifts the others by a vector. */
  void addDirection(int unknown, LinearForm<Integer> shift) {
    directions.set(unknown);
    shift
        .weights()
        .forEach(
            (shifted, amount) -> {
              if (dictionary.containsKey(shifted)) {
                row(shifted).add(unknown, amount);
              }
              for (Row row : rowsWith(shifted)) {
                row.add(unknown, row.weight(shifted).multiply(amount).negate());
              }
            });
  }

  /**
   * Adds an unknown that equals the form, and so keeps that from being negative. Returns false if
   * nothing satisfies that, and is then spent. Out of effort, it may leave the form unconstrained.
   */
  boolean constrain(int unknown, LinearForm<Integer> form) {
    Row objective = pose(form);
    while (objective.constant.signum() < 0) {
      if (improving.isEmpty() || spent > EFFORT) {
        boolean isOpen = !improving.isEmpty();
        close(objective);
        return isOpen;
      }
      int entering = improving.first();
      Optional<Row> blocking =
          blocking(entering)
              .filter(other -> other.step(entering).compareTo(objective.step(entering)) < 0);
      if (blocking.isEmpty()) {
        pivot(entering, open(unknown).add(Rational.ONE, close(objective)));
        return true;
      }
      pivot(entering, blocking.get());
    }
    open(unknown).add(Rational.ONE, close(objective));
    return true;
  }

  /**
   * The objective as its maximum less a weighted sum of unknowns. Empty if it has no maximum, or
   * none that could be found with the effort allowed.
   */
  Optional<LinearForm<Integer>> maximise(LinearForm<Integer> form) {
    if (spent > EFFORT) {
      return Optional.empty();
    }
    Row objective = pose(form);
    while (!improving.isEmpty()) {
      Optional<Row> blocking = blocking(improving.first());
      if (blocking.isEmpty() || spent > EFFORT) {
        close(objective);
        return Optional.empty();
      }
      pivot(improving.first(), blocking.get());
    }
    return Optional.of(close(objective));
  }

  /** Makes the form, without basic unknowns, the objective. */
  private Row pose(LinearForm<Integer> form) {
    Row objective = open(OBJECTIVE);
    objective.constant = form.constant();
    form.weights()
        .forEach(
            (unknown, weight) -> {
              Row row = dictionary.get(unknown);
              objective.add(weight, row == null ? LinearForm.unknown(unknown) : row.form());
            });
    return objective;
  }

  /**
   * The row that first falls to 0 as the unknown grows. Here and for the entering unknown, the
   * lowest number wins: Bland's rule, which cannot cycle.
   */
  private Optional<Row> blocking(int entering) {
    return rowsWith(entering).stream()
        .filter(row -> row.weight(entering).signum() < 0)
        .reduce((a, b) -> b.step(entering).compareTo(a.step(entering)) < 0 ? b : a);
  }

  private void pivot(int entering, Row leaving) {
    Rational scale = Rational.ONE.divide(leaving.weight(entering)).negate();
    // This form is 0, and has the weight -1 on the entering unknown.
    LinearForm<Integer> zero = close(leaving).minus(LinearForm.unknown(leaving.basic)).times(scale);
    open(entering).add(entering, Rational.ONE);
    for (Row row : rowsWith(entering)) {
      row.add(row.weight(entering), zero);
      if (row.basic != OBJECTIVE
          && directions.get(row.basic)
          && row.weights.size() > LONG_ROW
          && dictionary.size() > MANY_ROWS) {
        // Such a direction may then be negative. That only adds solutions, so proofs stay proofs.
        close(row);
      }
    }
  }

  private List<Row> rowsWith(int unknown) {
    return column(unknown).stream().map(this::row).toList();
  }

  private NavigableSet<Integer> column(int unknown) {
    return columns.computeIfAbsent(unknown, unused -> new TreeSet<>());
  }

  private Row row(int basic) {
    return Objects.requireNonNull(dictionary.get(basic));
  }

  private Row open(int basic) {
    return dictionary.computeIfAbsent(basic, Row::new);
  }

  /** Takes a row out of the dictionary, and returns what it said. */
  private LinearForm<Integer> close(Row row) {
    LinearForm<Integer> form = row.form();
    row.add(Rational.ONE.negate(), form);
    dictionary.remove(row.basic);
    return form;
  }

  /** A basic unknown's value, which keeps the columns up to date as it changes. */
  private final class Row {
    final int basic;
    final Map<Integer, Rational> weights = new TreeMap<>();
    Rational constant = Rational.ZERO;

    Row(int basic) {
      this.basic = basic;
    }

    Rational weight(int unknown) {
      return weights.getOrDefault(unknown, Rational.ZERO);
    }

    /** The value of the unknown at which this row is 0. */
    Rational step(int unknown) {
      return constant.divide(weight(unknown)).negate();
    }

    LinearForm<Integer> form() {
      return LinearForm.of(weights, constant);
    }

    Row add(Rational factor, LinearForm<Integer> form) {
      constant = constant.add(factor.multiply(form.constant()));
      form.weights().forEach((unknown, weight) -> add(unknown, factor.multiply(weight)));
      return this;
    }

    void add(int unknown, Rational amount) {
      spent++;
      Rational sum = weight(unknown).add(amount);
      if (sum.signum() == 0) {
        weights.remove(unknown);
        column(unknown).remove(basic);
      } else if (weights.put(unknown, sum) == null) {
        column(unknown).add(basic);
      }
      if (basic == OBJECTIVE && sum.signum() > 0) {
        improving.add(unknown);
      } else if (basic == OBJECTIVE) {
        improving.remove(unknown);
      }
    }
  }
}
