package hornet.engine.tangible;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ObjIntConsumer;

/**
 * The equations of {@link VanishingElimination} for one strongly connected set of states. They are
 * solved by state elimination: a state's weight to itself is dropped, and each edge into it is
 * replaced by its edges out. The state with the fewest such pairs goes first (Markowitz's rule), so
 * that a sparse loop stays sparse.
 */
final class LoopEquations {
  /** One state's equation. */
  private static final class Equation {
    /** The weights to the other states that are still in the loop. */
    final Int2ObjectMap<Rational> inner = new Int2ObjectOpenHashMap<>(0);

    final IntSet predecessors = new IntOpenHashSet(0);

    /** The rest of the right-hand side, over states outside the loop. */
    final SparseVector.Builder known = new SparseVector.Builder();

    Rational exitWeight = Rational.ZERO;

    // Once the state is eliminated: what is known, and the sum of all its weights.
    SparseVector eliminated = SparseVector.EMPTY;
    Rational total = Rational.ZERO;

    long pairs() {
      return (long) inner.size() * predecessors.size();
    }
  }

  private record Pivot(long pairs, int state) {}

  private final Equation[] equations;
  private final IntList states;
  private final EliminationBudget budget;

  /** The methods name these states by their positions. */
  LoopEquations(IntList states, EliminationBudget budget) {
    this.states = states;
    this.budget = budget;
    equations = new Equation[states.size()];
    Arrays.setAll(equations, state -> new Equation());
  }

  boolean hasExit() {
    return Arrays.stream(equations).anyMatch(equation -> equation.exitWeight.signum() > 0);
  }

  void addKnown(int state, SparseVector vector, Rational factor) {
    for (int entry = 0; entry < vector.size(); entry++) {
      equations[state].known.add(vector.index(entry), budget.product(vector.value(entry), factor));
    }
  }

  /** An edge to a state outside the loop. */
  void addExit(int state, SparseVector vector, Rational weight) {
    addKnown(state, vector, weight);
    equations[state].exitWeight = equations[state].exitWeight.add(weight);
  }

  void addInner(int state, int successor, Rational weight) {
    if (successor != state) {
      equations[state].inner.merge(successor, weight, Rational::add);
      equations[successor].predecessors.add(state);
    }
  }

  /**
   * Gives each state's row, after those of the states that it names. The loop must have an exit.
   */
  void solve(ObjIntConsumer<SparseVector> rows) {
    PriorityQueue<Pivot> pivots =
        new PriorityQueue<>(Comparator.comparingLong(Pivot::pairs).thenComparingInt(Pivot::state));
    for (int state = 0; state < equations.length; state++) {
      pivots.add(new Pivot(equations[state].pairs(), state));
    }
    IntArrayList order = new IntArrayList();
    while (!pivots.isEmpty()) {
      Pivot pivot = pivots.remove();
      if (equations[pivot.state].pairs() > pivot.pairs) {
        pivots.add(new Pivot(equations[pivot.state].pairs(), pivot.state));
      } else {
        eliminate(pivot.state);
        order.add(pivot.state);
      }
    }
    while (!order.isEmpty()) {
      int state = order.popInt();
      rows.accept(row(equations[state]), states.getInt(state));
    }
  }

  private void eliminate(int state) {
    Equation pivot = equations[state];
    pivot.total = pivot.inner.values().stream().reduce(pivot.exitWeight, Rational::add);
    SparseVector known = pivot.known.build();
    pivot.eliminated = known;
    for (int predecessor : pivot.predecessors.toIntArray()) {
      Equation equation = equations[predecessor];
      Rational share = equation.inner.remove(state).divide(pivot.total);
      addKnown(predecessor, known, share);
      equation.exitWeight = equation.exitWeight.add(budget.product(pivot.exitWeight, share));
      pivot
          .inner
          .int2ObjectEntrySet()
          .forEach(
              edge ->
                  addInner(predecessor, edge.getIntKey(), budget.product(edge.getValue(), share)));
    }
    pivot.inner.keySet().forEach(successor -> equations[successor].predecessors.remove(state));
  }

  private SparseVector row(Equation equation) {
    Rational unit = Rational.ONE.divide(equation.total);
    SparseVector.Builder row = equation.known;
    for (int entry = 0; entry < equation.eliminated.size(); entry++) {
      row.add(
          equation.eliminated.index(entry), budget.product(equation.eliminated.value(entry), unit));
    }
    equation
        .inner
        .int2ObjectEntrySet()
        .forEach(
            edge ->
                row.add(states.getInt(edge.getIntKey()), budget.product(edge.getValue(), unit)));
    return row.build();
  }
}
