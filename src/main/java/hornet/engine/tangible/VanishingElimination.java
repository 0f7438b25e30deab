package hornet.engine.tangible;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Works out exactly what lies beyond vanishing states: where a run arrives, or what it earns on the
 * way. Either is a vector {@code x(s)} for each state. A tangible state has its own unit vector, or
 * nothing where rewards are asked for, and a vanishing one has
 *
 * <pre>  W(s) x(s) = earned(s) + the sum over t of w(s, t) x(t)</pre>
 *
 * <p>where {@code w} are its weights and {@code W} their sum. Tarjan's algorithm finds the strongly
 * connected sets of vanishing states, each after all that it leads to. {@link LoopEquations} breaks
 * the cycles of one set at a time, and {@link AcyclicRows} keeps the result. Each state is solved
 * once, when it is first needed.
 */
final class VanishingElimination {
  /** The index of the reward in a vector, which is no state's. */
  private static final int REWARD = -1;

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
  private final boolean wantsArrivals;
  private final IntFunction<SparseVector> earned;
  private final EliminationBudget budget;
  private final AcyclicRows solved;
  private final List<Visit> stack = new ArrayList<>();
  private final Int2IntOpenHashMap positions = new Int2IntOpenHashMap();

  private VanishingElimination(
      TracedGraph graph, int maxStates, boolean wantsArrivals, IntFunction<SparseVector> earned) {
    this.graph = graph;
    this.wantsArrivals = wantsArrivals;
    this.earned = earned;
    this.budget = new EliminationBudget(maxStates);
    this.solved = new AcyclicRows(budget);
  }

  /** Its vectors are the probabilities of arriving in each tangible state. */
  static VanishingElimination ofArrivals(TracedGraph graph, int maxStates) {
    return new VanishingElimination(graph, maxStates, true, state -> SparseVector.EMPTY);
  }

  /**
   * Its vectors have the expected {@link #reward}, given each state's sum of weight times reward.
   */
  static VanishingElimination ofReward(
      TracedGraph graph, int maxStates, IntFunction<Rational> byFirings) {
    return new VanishingElimination(
        graph, maxStates, false, state -> SparseVector.of(REWARD, graph.at(state, byFirings)));
  }

  /** The sum of the states' vectors, each times its rate. */
  SparseVector beyond(SparseVector rates) {
    budget.renew();
    for (int entry = 0; entry < rates.size(); entry++) {
      if (isUnsolved(rates.index(entry))) {
        solveFrom(rates.index(entry));
      }
    }
    return solved.expand(rates);
  }

  /** The sum of the states' expected rewards, each times its rate. */
  Rational reward(SparseVector rates) {
    SparseVector vector = beyond(rates);
    return vector.size() > 0 && vector.index(0) == REWARD ? vector.value(0) : Rational.ZERO;
  }

  private boolean isUnsolved(int state) {
    return graph.isVanishing(state) && !solved.has(state);
  }

  private void solveFrom(int root) {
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
    budget.chargeState();
    Visit visit = new Visit(state, graph.rates(state), stack.size());
    positions.put(state, stack.size());
    stack.add(visit);
    return visit;
  }

  /** Solves the strongly connected set that lies on the stack from a position on. */
  private void solveLoop(int first) {
    List<Visit> loop = stack.subList(first, stack.size());
    IntList states = IntArrayList.toList(loop.stream().mapToInt(visit -> visit.state));
    LoopEquations equations = new LoopEquations(states, budget);
    for (int i = 0; i < loop.size(); i++) {
      SparseVector weights = loop.get(i).weights;
      equations.addKnown(i, earned.apply(loop.get(i).state), Rational.ONE);
      for (int entry = 0; entry < weights.size(); entry++) {
        int successor = weights.index(entry);
        if (positions.containsKey(successor)) {
          equations.addInner(i, positions.get(successor) - first, weights.value(entry));
        } else {
          boolean counts = wantsArrivals || graph.isVanishing(successor);
          equations.addExit(
              i,
              counts ? SparseVector.of(successor, Rational.ONE) : SparseVector.EMPTY,
              weights.value(entry));
        }
      }
    }
    if (!equations.hasExit()) {
      throw graph.trap(states);
    }
    equations.solve(solved::add);
    states.forEach(positions::remove);
    loop.clear();
  }
}
