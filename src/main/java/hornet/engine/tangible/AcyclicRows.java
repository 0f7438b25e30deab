package hornet.engine.tangible;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The vector of each solved vanishing state, as a row: a sum of multiples of unit vectors and of
 * the vectors of states that were solved before it. A short row is copied into those that use it,
 * so a long run of immediate firings is followed once. A long one is only referred to, since
 * writing out every state's whole vector would take their number times the number of outcomes.
 */
final class AcyclicRows {
  private static final int SHORT = 8;

  /** A row refers only to rows of a lower rank. */
  private record Row(int rank, SparseVector vector) {}

  private final Int2ObjectMap<Row> rows = new Int2ObjectOpenHashMap<>();
  private final EliminationBudget budget;
  private final SparseVector.Builder sum = new SparseVector.Builder();

  AcyclicRows(EliminationBudget budget) {
    this.budget = budget;
  }

  boolean has(int state) {
    return rows.containsKey(state);
  }

  /** The vanishing states that the vector names must have their rows already. */
  void add(SparseVector vector, int state) {
    for (int entry = 0; entry < vector.size(); entry++) {
      Row row = rows.get(vector.index(entry));
      if (row == null || row.vector.size() > SHORT) {
        sum.add(vector.index(entry), vector.value(entry));
      } else {
        for (int i = 0; i < row.vector.size(); i++) {
          sum.add(row.vector.index(i), budget.product(row.vector.value(i), vector.value(entry)));
        }
      }
    }
    rows.put(state, new Row(rows.size(), sum.build()));
  }

  /** The vector with every solved state replaced. What flows into one is passed on in one go. */
  SparseVector expand(SparseVector vector) {
    NavigableMap<Row, Rational> waiting = new TreeMap<>(Comparator.comparingInt(Row::rank));
    for (int entry = 0; entry < vector.size(); entry++) {
      pass(vector.index(entry), vector.value(entry), waiting);
    }
    while (!waiting.isEmpty()) {
      Map.Entry<Row, Rational> next = waiting.pollLastEntry();
      SparseVector row = next.getKey().vector;
      for (int entry = 0; entry < row.size(); entry++) {
        pass(row.index(entry), budget.product(row.value(entry), next.getValue()), waiting);
      }
    }
    return sum.build();
  }

  private void pass(int index, Rational amount, Map<Row, Rational> waiting) {
    Row row = rows.get(index);
    if (row == null) {
      sum.add(index, amount);
    } else {
      waiting.merge(row, amount, Rational::add);
    }
  }
}
