package hornet.symmetry.group;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * A permutation group in a form that can arrange a vector canonically without being listed. It acts
 * on a range of <em>slots</em>. An arrangement says for each slot whose value stands there. A
 * factor keeps scratch space, and so belongs to one thread.
 */
sealed interface GroupFactor permits DirectProduct, WreathProduct, CosetUnion {
  /** The number of slots. */
  int size();

  BigInteger order();

  /** The most images of a vector that are ever compared. */
  long cost();

  /** Permutes the slots from the offset on, so that vectors of one orbit end up equal. */
  void arrange(long[] values, int[] arrangement, int offset);

  /**
   * Reports generators of the permutations that leave an arranged vector as it is, each with the
   * offset at which it acts.
   */
  void stabiliser(long[] values, int[] arrangement, int offset, ObjIntConsumer<int[]> generators);

  /** In words, given the names of the slots from 0 on; empty if it is trivial. */
  String describe(IntFunction<String> names);

  /** Compares two ranges of values lexicographically. */
  static int compare(long[] values, int[] one, int from, int[] other, int otherFrom, int length) {
    for (int i = 0; i < length; i++) {
      int order = Long.compare(values[one[from + i]], values[other[otherFrom + i]]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  /** Fills each slot of the result from the slot that the permutation names. */
  static void permute(int[] arrangement, int offset, int[] permutation, int[] result) {
    for (int slot = 0; slot < permutation.length; slot++) {
      result[slot] = arrangement[offset + permutation[slot]];
    }
  }

  /** As {@code a, b, c} or {@code a, b and 18 more}. */
  static String list(IntStream slots, IntFunction<String> names) {
    List<String> all = slots.mapToObj(names).toList();
    return all.size() <= 3
        ? String.join(", ", all)
        : all.get(0) + ", " + all.get(1) + " and " + (all.size() - 2) + " more";
  }
}
