package hornet.engine.tangible;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Works out exactly what lies beyond vanishing states: where a run arrives, or what it earns on the
 * way. Either is a vector {@code x(s)} for each state. It is given for a tangible state, and a
 * vanishing one has
 *
 * <pre>  W(s) x(s) = earned(s) + the sum over t of w(s, t) x(t)</pre>
 *
 * <p>where {@code w} are its weights and {@code W} their sum. Tarjan's algorithm finds the strongly
 * connected sets of vanishing states, each after all that it leads to, and {@link LoopEquations}
 * solves one set at a time. Each state is solved once, when it is first needed.
 */
final class VanishingElimination {
  /** A vanishing state that is not solved yet. */
  private static final class Visit {
    final int state;
    final SparseVector weights;

    /** The lowest position on the stack that it is known to lead to. */
    int lowest;

    int nextSuccessor;

    Visit(int state, SparseVector weights, int position) {
      this.state = state;
      this.weights = weights;
      this.lowest = position;
    }
  }

  private final TracedGraph graph;
  private final IntFunction<SparseVector> atTangible;
  private final IntFunction<SparseVector> earned;
  private final EliminationBudget budget;
  private final Int2ObjectMap<SparseVector> solved = new Int2ObjectOpenHashMap<>();
  private final List<Visit> stack = new ArrayList<>();
  private final Int2IntOpenHashMap positions = new Int2IntOpenHashMap();

  private VanishingElimination(
      TracedGraph graph,
      int maxStates,
      IntFunction<SparseVector> atTangible,
      IntFunction<SparseVector> earned) {
    this.graph = graph;
    this.atTangible = atTangible;
    this.earned = earned;
    this.budget = new EliminationBudget(maxStates);
  }

  /** Its vectors are the probabilities of arriving in each tangible state. */
  static VanishingElimination ofArrivals(TracedGraph graph, int maxStates) {
    return new VanishingElimination(
        graph,
        maxStates,
        state -> SparseVector.of(state, Rational.ONE),
        state -> SparseVector.EMPTY);
  }

  /**
   * Its vectors have one entry, the expected reward, given each state's sum of weight times reward.
   */
  static VanishingElimination ofReward(
      TracedGraph graph, int maxStates, IntFunction<Rational> byFirings) {
    return new VanishingElimination(
        graph,
        maxStates,
        state -> SparseVector.EMPTY,
        state -> SparseVector.of(0, graph.at(state, byFirings)));
  }

  /** The sum of the states' vectors, each times its rate. */
  SparseVector beyond(SparseVector rates) {
    SparseVector.Builder sum = new SparseVector.Builder();
    for (int entry = 0; entry < rates.size(); entry++) {
      int state = rates.index(entry);
      if (isUnsolved(state)) {
        solveFrom(state);
      }
      sum.add(vector(state), rates.value(entry));
    }
    return sum.build();
  }

  private boolean isUnsolved(int state) {
    return graph.isVanishing(state) && !solved.containsKey(state);
  }

  private SparseVector vector(int state) {
    return graph.isVanishing(state) ? solved.get(state) : atTangible.apply(state);
  }

  private void solveFrom(int root) {
    budget.renew();
    Deque<Visit> path = new ArrayDeque<>();
    path.push(visit(root));
    while (!path.isEmpty()) {
      Visit last = path.element();
      if (last.nextSuccessor < last.weights.size()) {
        int successor = last.weights.index(last.nextSuccessor);
        if (positions.containsKey(successor)) {
          last.lowest = Math.min(last.lowest, stack.get(positions.get(successor)).lowest);
        } else if (isUnsolved(successor)) {
          path.push(visit(successor));
          continue; // and look at this successor again afterwards
        }
        last.nextSuccessor++;
      } else if (stack.get(path.pop().lowest).state == last.state) {
        solveLoop(last.lowest);
      }
    }
  }

  private Visit visit(int state) {
    Visit visit = new Visit(state, graph.rates(state), stack.size());
    positions.put(state, stack.size());
    stack.add(visit);
    return visit;
  }

  /** Solves the strongly connected set that lies on the stack from a position on. */
  private void solveLoop(int first) {
    List<Visit> loop = stack.subList(first, stack.size());
    LoopEquations equations = new LoopEquations(loop.size(), budget);
    boolean hasExit = false;
    for (int i = 0; i < loop.size(); i++) {
      SparseVector weights = loop.get(i).weights;
      equations.addKnown(i, earned.apply(loop.get(i).state), Rational.ONE);
      for (int entry = 0; entry < weights.size(); entry++) {
        int successor = weights.index(entry);
        if (positions.containsKey(successor)) {
          equations.addInner(i, positions.get(successor) - first, weights.value(entry));
        } else {
          equations.addExit(i, vector(successor), weights.value(entry));
          hasExit = true;
        }
      }
    }
    if (!hasExit) {
      throw graph.trap(IntArrayList.toList(loop.stream().mapToInt(visit -> visit.state)));
    }
    SparseVector[] solution = equations.solve();
    for (int i = 0; i < loop.size(); i++) {
      solved.put(loop.get(i).state, solution[i]);
      positions.remove(loop.get(i).state);
    }
    loop.clear();
  }
}
