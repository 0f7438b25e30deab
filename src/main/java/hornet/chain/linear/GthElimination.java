package hornet.chain.linear;

import hornet.base.Rational;
import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.WorkBudget;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Removes the states of an open block one by one, and leads the edges into each on to its
 * successors. A pivot is the sum of the rates that are left in its row and never a difference, as
 * Grassmann, Taksar and Heyman proposed, so nothing cancels however stiff the chain is. The state
 * that makes the fewest new edges goes next.
 *
 * <p>It is right for every open block, and fast on a small one or one whose separators are small.
 */
final class GthElimination<T> {
  /** What it costs to lead one edge on. */
  static final int UPDATE_COST = 40;

  private final SubtractionFreeArithmetic<T> arithmetic;
  private final LuFactors<T> factors;

  /** The rates between the states that are left. */
  private final List<Int2ObjectMap<T>> rows = new ArrayList<>();

  /** Their rates out of the block. */
  private final List<T> leaks = new ArrayList<>();

  /** Who leads to a state, or did before being removed. */
  private final IntArrayList[] sources;

  private final int[] inDegrees;
  private final boolean[] isRemoved;

  /** States by their cost. An entry is stale if the cost has changed since. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  private GthElimination(
      ComponentMatrix block, Rational decay, SubtractionFreeArithmetic<T> arithmetic) {
    this.arithmetic = arithmetic;
    this.factors = new LuFactors<>(arithmetic);
    this.sources = new IntArrayList[block.size()];
    this.inDegrees = new int[block.size()];
    this.isRemoved = new boolean[block.size()];
    for (int index = 0; index < block.size(); index++) {
      sources[index] = new IntArrayList(2);
      rows.add(new Int2ObjectOpenHashMap<>(block.endEdge(index) - block.firstEdge(index)));
      T leak = leak(block, index, arithmetic);
      leaks.add(decay.signum() == 0 ? leak : arithmetic.add(leak, arithmetic.of(decay)));
    }
    for (int index = 0; index < block.size(); index++) {
      for (int edge = block.firstEdge(index); edge < block.endEdge(index); edge++) {
        if (block.target(index, edge) != ComponentMatrix.OUTSIDE) {
          addRate(index, block.target(index, edge), arithmetic.of(block.chain().rate(edge)));
        }
      }
    }
  }

  /** Gives up as soon as it is plain that the budget will not do. */
  static <T> Optional<LuFactors<T>> factor(
      ComponentMatrix block, SubtractionFreeArithmetic<T> arithmetic, WorkBudget budget) {
    return factor(block, Rational.ZERO, arithmetic, budget);
  }

  /** The same, if each state also leaves the block at the rate of decay. */
  static <T> Optional<LuFactors<T>> factor(
      ComponentMatrix block,
      Rational decay,
      SubtractionFreeArithmetic<T> arithmetic,
      WorkBudget budget) {
    return budget.affords((long) UPDATE_COST * block.edges())
        ? new GthElimination<>(block, decay, arithmetic).run(budget)
        : Optional.empty();
  }

  /** The rate at which a state leaves its block. */
  static <T> T leak(ComponentMatrix block, int index, SubtractionFreeArithmetic<T> arithmetic) {
    T leak = arithmetic.zero();
    for (int edge = block.firstEdge(index); edge < block.endEdge(index); edge++) {
      if (block.target(index, edge) == ComponentMatrix.OUTSIDE) {
        leak = arithmetic.add(leak, arithmetic.of(block.chain().rate(edge)));
      }
    }
    return leak;
  }

  private Optional<LuFactors<T>> run(WorkBudget budget) {
    for (int state = 0; state < rows.size(); state++) {
      queue.enqueue(ticket(state));
    }
    for (int left = rows.size(); left > 0; left--) {
      int state = cheapest();
      long work = UPDATE_COST * (inDegrees[state] + 1L) * (rows.get(state).size() + 1L);
      // Even a full matrix, whose steps get cheaper, takes a third of this for each state.
      if (!budget.affords(work) || (left - 1) / 3.0 * work > budget.left()) {
        return Optional.empty();
      }
      remove(state);
    }
    return Optional.of(factors);
  }

  private long ticket(int state) {
    long cost = Math.min((long) inDegrees[state] * rows.get(state).size(), Integer.MAX_VALUE);
    return cost << Integer.SIZE | state;
  }

  private int cheapest() {
    while (true) {
      long ticket = queue.dequeueLong();
      int state = (int) ticket;
      if (!isRemoved[state] && ticket == ticket(state)) {
        return state;
      }
    }
  }

  private void remove(int state) {
    isRemoved[state] = true;
    Int2ObjectMap<T> row = rows.set(state, Int2ObjectMaps.emptyMap());
    int[] targets = row.keySet().toIntArray();
    List<T> rates = new ArrayList<>(targets.length);
    T leak = leaks.set(state, arithmetic.zero());
    T pivot = leak;
    for (int target : targets) {
      rates.add(row.get(target));
      pivot = arithmetic.add(pivot, row.get(target));
      inDegrees[target]--;
    }
    T inverse = factors.addPivot(state, pivot, targets, rates);
    for (int source : sources[state].toIntArray()) {
      if (!isRemoved[source]) {
        T share = arithmetic.multiply(rows.get(source).remove(state), inverse);
        factors.addShare(source, share);
        leaks.set(source, arithmetic.add(leaks.get(source), arithmetic.multiply(share, leak)));
        for (int i = 0; i < targets.length; i++) {
          addRate(source, targets[i], arithmetic.multiply(share, rates.get(i)));
        }
        queue.enqueue(ticket(source));
      }
    }
    for (int target : targets) {
      queue.enqueue(ticket(target));
    }
  }

  private void addRate(int source, int target, T rate) {
    if (source != target) {
      Int2ObjectMap<T> row = rows.get(source);
      T before = row.get(target);
      row.put(target, before == null ? rate : arithmetic.add(before, rate));
      if (before == null) {
        sources[target].add(source);
        inDegrees[target]++;
      }
    }
  }
}
