package hornet.engine.tangible;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * The equations of {@link VanishingElimination} for one strongly connected set of states, of which
 * one at least has a way out. They are solved by state elimination: a state's weight to itself is
 * dropped, and each edge into it is replaced by its edges out. The state with the fewest such pairs
 * goes first (Markowitz's rule), so that a sparse loop stays sparse.
 */
final class LoopEquations {
  /** One state's equation. */
  private static final class Equation {
    /** The weights to the other states that are still in the loop. */
    final Int2ObjectMap<Rational> inner = new Int2ObjectOpenHashMap<>(0);

    final IntSet predecessors = new IntOpenHashSet(0);

    /** The right-hand side, as far as it is known. */
    final SparseVector.Builder known = new SparseVector.Builder();

    Rational exitWeight = Rational.ZERO;

    /** Once the state is eliminated: the sum of all its weights. */
    Rational total = Rational.ZERO;

    long pairs() {
      return (long) inner.size() * predecessors.size();
    }
  }

  private record Pivot(long pairs, int state) {}

  private final Equation[] equations;
  private final SparseVector[] solution;
  private final EliminationBudget budget;

  LoopEquations(int states, EliminationBudget budget) {
    this.budget = budget;
    equations = new Equation[states];
    Arrays.setAll(equations, state -> new Equation());
    solution = new SparseVector[states];
  }

  void addKnown(int state, SparseVector vector, Rational factor) {
    for (int entry = 0; entry < vector.size(); entry++) {
      equations[state].known.add(vector.index(entry), product(vector.value(entry), factor));
    }
  }

  /** An edge to a state outside the loop, whose vector is known. */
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

  /** The vector of each state. */
  SparseVector[] solve() {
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
      substituteInto(order.popInt());
    }
    return solution;
  }

  private void eliminate(int state) {
    Equation pivot = equations[state];
    pivot.total = pivot.inner.values().stream().reduce(pivot.exitWeight, Rational::add);
    solution[state] = pivot.known.build();
    for (int predecessor : pivot.predecessors.toIntArray()) {
      Equation equation = equations[predecessor];
      Rational share = equation.inner.remove(state).divide(pivot.total);
      addKnown(predecessor, solution[state], share);
      equation.exitWeight = equation.exitWeight.add(product(pivot.exitWeight, share));
      pivot
          .inner
          .int2ObjectEntrySet()
          .forEach(
              edge -> addInner(predecessor, edge.getIntKey(), product(edge.getValue(), share)));
    }
    pivot.inner.keySet().forEach(successor -> equations[successor].predecessors.remove(state));
  }

  /** Completes a state's vector from those of the states that were eliminated after it. */
  private void substituteInto(int state) {
    Equation equation = equations[state];
    addKnown(state, solution[state], Rational.ONE.divide(equation.total));
    equation
        .inner
        .int2ObjectEntrySet()
        .forEach(
            edge ->
                addKnown(
                    state, solution[edge.getIntKey()], edge.getValue().divide(equation.total)));
    solution[state] = equation.known.build();
  }

  private Rational product(Rational a, Rational b) {
    Rational product = a.multiply(b);
    budget.charge(product);
    return product;
  }
}
