package hornet.engine.fast.search;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.List;

/** Takes each state's successors, of which several may be the same state. */
interface RowSink {
  /** Takes the successors from one position up to another, and tells how many are distinct. */
  int add(int[] targets, List<Rational> rates, int from, int to);

  /** Keeps nothing, and needs no rates. */
  final class Counted implements RowSink {
    private static final int SHORT_ROW = 48;

    @Override
    public int add(int[] targets, List<Rational> rates, int from, int to) {
      if (to - from > SHORT_ROW) {
        return countBySorting(targets, from, to);
      }
      int distinct = 0;
      long seen = 0; // a bit for each target's low digits: few need to be searched for
      for (int i = from; i < to; i++) {
        long bit = 1L << targets[i];
        distinct += (seen & bit) != 0 && occurs(targets[i], targets, from, i) ? 0 : 1;
        seen |= bit;
      }
      return distinct;
    }

    private static boolean occurs(int target, int[] targets, int from, int to) {
      for (int i = from; i < to; i++) {
        if (targets[i] == target) {
          return true;
        }
      }
      return false;
    }

    private static int countBySorting(int[] targets, int from, int to) {
      Arrays.sort(targets, from, to);
      int distinct = 1;
      for (int i = from + 1; i < to; i++) {
        distinct += targets[i] == targets[i - 1] ? 0 : 1;
      }
      return distinct;
    }
  }

  /** Builds the chain. */
  final class Kept implements RowSink {
    private final MarkovChain.Builder chain = new MarkovChain.Builder();

    /** A target in the upper half, and its position in the lower. */
    private long[] order = new long[0];

    @Override
    public int add(int[] targets, List<Rational> rates, int from, int to) {
      int length = to - from;
      order = LongArrays.grow(order, length);
      for (int i = 0; i < length; i++) {
        order[i] = ((long) targets[from + i] << Integer.SIZE) | (from + i);
      }
      Arrays.sort(order, 0, length);
      int distinct = 0;
      for (int i = 0; i < length; distinct++) {
        int target = targets[(int) order[i]];
        Rational rate = rates.get((int) order[i++]);
        while (i < length && targets[(int) order[i]] == target) {
          rate = rate.add(rates.get((int) order[i++]));
        }
        chain.add(target, rate);
      }
      chain.endRow();
      return distinct;
    }

    /** The chain, with empty rows for so many more states. */
    MarkovChain build(int unexpanded) {
      for (int i = 0; i < unexpanded; i++) {
        chain.endRow();
      }
      return chain.build();
    }
  }
}
