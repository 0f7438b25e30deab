package hornet.chain.graph;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.RationalVector;
import hornet.chain.TimeDomain;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Refines a partition until the states of each block have equal weights into every block: equal
 * probabilities, or equal entries of the generator, whose rows sum to 0.
 *
 * <p>Weights add up, so of the parts of a block that was a splitter the largest need not be one.
 * Each edge is therefore looked at O(log n) times (Hopcroft's rule).
 */
final class PartitionRefinement {
  private final MarkovChain chain;
  private final TimeDomain time;
  private final RationalVector exitRates;
  private final StatePartition partition;

  /** The edges into state t, with their sources, stand from {@code firstIn[t]} on. */
  private final int[] firstIn;

  private final int[] sources;
  private final int[] edges;

  private final IntArrayList splitters = new IntArrayList();
  private final boolean[] isSplitter;

  /** The rates into the current splitter, of the states that are touched; else null. */
  private final Rational[] weights;

  private final IntArrayList touched = new IntArrayList();

  PartitionRefinement(MarkovChain chain, TimeDomain time) {
    this.chain = chain;
    this.time = time;
    this.exitRates = RationalVector.tabulate(chain.size(), chain::exitRate);
    this.partition = new StatePartition(chain.size());
    this.weights = new Rational[chain.size()];
    this.isSplitter = new boolean[chain.size()];
    this.firstIn = new int[chain.size() + 1];
    this.sources = new int[chain.edges()];
    this.edges = new int[chain.edges()];
    for (int edge = 0; edge < chain.edges(); edge++) {
      firstIn[chain.target(edge)]++;
    }
    Arrays.parallelPrefix(firstIn, Integer::sum);
    for (int state = 0; state < chain.size(); state++) {
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        int slot = --firstIn[chain.target(edge)];
        sources[slot] = state;
        edges[slot] = edge;
      }
    }
  }

  /** A sum of the state's rates as its time mode compares it: as a probability, or as it is. */
  Rational normalised(int state, Rational rate) {
    return time == TimeDomain.CONTINUOUS || chain.hasEmptyRow(state)
        ? rate
        : rate.divide(exitRates.get(state));
  }

  /** Keeps states with different keys apart. */
  void separate(IntFunction<?> key) {
    for (int block = partition.count() - 1; block >= 0; block--) {
      split(block, partition.members(block), key);
    }
  }

  StatePartition stabilise(ProgressListener progress) {
    while (!splitters.isEmpty()) {
      int splitter = splitters.popInt();
      isSplitter[splitter] = false;
      splitBy(splitter);
      if (splitter % (1 << 12) == 0) {
        progress.report("lumping", partition.count(), "blocks");
      }
    }
    return partition;
  }

  private void splitBy(int splitter) {
    for (int target : partition.members(splitter)) {
      for (int slot = firstIn[target]; slot < firstIn[target + 1]; slot++) {
        addWeight(sources[slot], chain.rate(edges[slot]));
      }
      if (time == TimeDomain.CONTINUOUS) {
        addWeight(target, exitRates.get(target).negate());
      } else if (chain.hasEmptyRow(target)) {
        addWeight(target, Rational.ONE);
      }
    }
    IntArrayList blocks = new IntArrayList();
    for (int i = 0; i < touched.size(); i++) {
      int state = touched.getInt(i);
      if (weights[state].signum() != 0 && partition.mark(state)) {
        blocks.add(partition.blockOf(state));
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      int block = blocks.getInt(i);
      split(block, partition.takeMarked(block), state -> normalised(state, weights[state]));
    }
    while (!touched.isEmpty()) {
      weights[touched.popInt()] = null;
    }
  }

  private void addWeight(int state, Rational rate) {
    if (weights[state] != null) {
      weights[state] = weights[state].add(rate);
    } else if (partition.size(partition.blockOf(state)) > 1) {
      weights[state] = rate;
      touched.add(state);
    }
  }

  /** Splits some states off their block, in one part for each key. */
  private void split(int block, int[] states, IntFunction<?> key) {
    Map<Object, IntArrayList> parts = new LinkedHashMap<>();
    for (int state : states) {
      parts.computeIfAbsent(key.apply(state), unused -> new IntArrayList()).add(state);
    }
    int firstNew = partition.count();
    for (IntArrayList part : parts.values()) {
      for (int i = 0; i < part.size(); i++) {
        partition.mark(part.getInt(i));
      }
      partition.splitOffMarked(block);
    }
    int spared = block;
    for (int part = firstNew; part < partition.count(); part++) {
      boolean sparesPart = !isSplitter[spared] && partition.size(part) > partition.size(spared);
      schedule(sparesPart ? spared : part);
      spared = sparesPart ? part : spared;
    }
  }

  private void schedule(int block) {
    isSplitter[block] = true;
    splitters.push(block);
  }
}
