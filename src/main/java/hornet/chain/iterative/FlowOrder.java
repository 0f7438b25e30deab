package hornet.chain.iterative;

import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.ScaledRates;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Orders a block so that runs mostly move from earlier rows to later ones. One sweep of a
 * preconditioner then carries values along a whole run, where in the order of exploration it may
 * carry them one step. The order is built from its end: next comes a state of which the greatest
 * share of jumps leaves the block, or goes to states already placed.
 */
final class FlowOrder {
  /** Shares are counted in so many parts. */
  private static final int WHOLE = 127;

  /**
   * Shares are compared only so finely. States alike wait their turn, which keeps neighbours near.
   */
  private static final int LEVELS = 4;

  /** The edges into index t, as sources and their shares, stand from {@code firstIn[t]} on. */
  private final int[] firstIn;

  private final int[] sources;
  private final byte[] shares;

  /** By index: the share so far, which is negative once it is placed, and the level it waits at. */
  private final byte[] settled;

  private final byte[] waitsAt;
  private final IntArrayFIFOQueue[] waiting = new IntArrayFIFOQueue[LEVELS];

  private FlowOrder(ComponentMatrix block, ScaledRates rates) {
    int size = block.size();
    firstIn = new int[size + 1];
    settled = new byte[size];
    waitsAt = new byte[size];
    Arrays.fill(waitsAt, (byte) -1);
    Arrays.setAll(waiting, level -> new IntArrayFIFOQueue());
    for (int index = 0; index < size; index++) {
      for (int edge = block.firstEdge(index), end = block.endEdge(index); edge < end; edge++) {
        int target = block.target(index, edge);
        if (target != ComponentMatrix.OUTSIDE) {
          firstIn[target]++;
        }
      }
    }
    for (int index = 0; index < size; index++) {
      firstIn[index + 1] += firstIn[index];
    }
    sources = new int[firstIn[size]];
    shares = new byte[sources.length];
    for (int index = size - 1; index >= 0; index--) {
      enterEdges(block, rates, index);
    }
  }

  private void enterEdges(ComponentMatrix block, ScaledRates rates, int index) {
    double perRate = WHOLE / rates.leaving(block.state(index));
    for (int edge = block.firstEdge(index), end = block.endEdge(index); edge < end; edge++) {
      int target = block.target(index, edge);
      int share = (int) (rates.rounded(edge) * perRate);
      if (target == ComponentMatrix.OUTSIDE) {
        raise(index, share);
      } else {
        int slot = --firstIn[target];
        sources[slot] = index;
        shares[slot] = (byte) share;
      }
    }
  }

  /** The indices of an open block, or of a closed one with a state that is to come last. */
  static int[] of(ComponentMatrix block, ScaledRates rates, OptionalInt last) {
    FlowOrder search = new FlowOrder(block, rates);
    last.ifPresent(index -> search.raise(index, WHOLE));
    int[] order = new int[block.size()];
    for (int row = order.length - 1; row >= 0; row--) {
      order[row] = search.placeNext();
    }
    return order;
  }

  private int placeNext() {
    int level = LEVELS - 1;
    while (true) {
      if (waiting[level].isEmpty()) {
        level--;
        continue;
      }
      int index = waiting[level].dequeueInt();
      if (settled[index] >= 0) {
        settled[index] = -1;
        for (int slot = firstIn[index]; slot < firstIn[index + 1]; slot++) {
          raise(sources[slot], shares[slot]);
        }
        return index;
      }
    }
  }

  private void raise(int index, int share) {
    if (settled[index] >= 0) {
      settled[index] = (byte) Math.min(WHOLE, settled[index] + share);
      int level = settled[index] * LEVELS / (WHOLE + 1);
      if (level > waitsAt[index]) {
        waitsAt[index] = (byte) level;
        waiting[level].enqueue(index);
      }
    }
  }
}
