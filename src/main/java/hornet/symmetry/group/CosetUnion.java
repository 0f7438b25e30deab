package hornet.symmetry.group;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any group, as the cosets of the stabiliser of one slot: a ring's rotations, say. The canonical
 * vector is the best of those that the cosets give. Most are ruled out unseen, by sums over the
 * stabiliser's orbits, which arranging cannot change.
 */
final class CosetUnion implements GroupFactor {
  private final int[][] cosets;
  private final DirectProduct stabiliser;
  private final int[][] orbits;
  private final int[] candidates;
  private final int[] best;
  private final int[] tried;
  private final LongOpenHashSet seen = new LongOpenHashSet();

  /** Each coset is given by one of its permutations. The stabiliser fixes slot 0. */
  CosetUnion(List<int[]> cosets, DirectProduct stabiliser, List<int[]> orbits) {
    this.cosets = cosets.toArray(int[][]::new);
    this.stabiliser = stabiliser;
    this.orbits = orbits.toArray(int[][]::new);
    candidates = new int[cosets.size()];
    best = new int[stabiliser.size()];
    tried = new int[stabiliser.size()];
  }

  @Override
  public int size() {
    return best.length;
  }

  @Override
  public BigInteger order() {
    return stabiliser.order().multiply(BigInteger.valueOf(cosets.length));
  }

  @Override
  public long cost() {
    return cosets.length * stabiliser.cost();
  }

  @Override
  public void arrange(long[] values, int[] arrangement, int offset) {
    int left = shortlist(values, arrangement, offset);
    GroupFactor.permute(arrangement, offset, cosets[candidates[0]], best);
    if (left > 1 && !stabiliser.isTrivial()) {
      seen.clear();
      seen.add(Hashing.ofArranged(values, best));
    }
    stabiliser.arrange(values, best, 0);
    for (int i = 1; i < left && !stabiliser.isTrivial(); i++) {
      GroupFactor.permute(arrangement, offset, cosets[candidates[i]], tried);
      if (seen.add(Hashing.ofArranged(values, tried))) {
        stabiliser.arrange(values, tried, 0);
        if (GroupFactor.compare(values, tried, 0, best, 0, size()) > 0) {
          System.arraycopy(tried, 0, best, 0, size());
        }
      }
    }
    System.arraycopy(best, 0, arrangement, offset, size());
  }

  /** Keeps the cosets whose sums are the greatest, orbit by orbit, and returns their number. */
  private int shortlist(long[] values, int[] arrangement, int offset) {
    int left = cosets.length;
    Arrays.setAll(candidates, coset -> coset);
    for (int orbit = 0; orbit < orbits.length && left > 1; orbit++) {
      long greatest = 0;
      int kept = 0;
      for (int i = 0; i < left; i++) {
        long sum = sum(values, arrangement, offset, cosets[candidates[i]], orbits[orbit]);
        int order = Long.compareUnsigned(sum, greatest);
        if (order >= 0) {
          kept = order > 0 ? 0 : kept;
          candidates[kept++] = candidates[i];
          greatest = sum;
        }
      }
      left = kept;
    }
    return left;
  }

  private static long sum(long[] values, int[] arrangement, int offset, int[] coset, int[] orbit) {
    long sum = 0;
    for (int slot : orbit) {
      sum += values[arrangement[offset + coset[slot]]];
    }
    return sum;
  }

  @Override
  public void stabiliser(
      long[] values, int[] arrangement, int offset, ObjIntConsumer<int[]> generators) {
    stabiliser.stabiliser(values, arrangement, offset, generators);
    long[] bySlot = new long[size()];
    Arrays.setAll(bySlot, slot -> values[arrangement[offset + slot]]);
    int left = shortlist(values, arrangement, offset);
    for (int i = 0; i < left; i++) {
      int[] permutation = cosets[candidates[i]].clone();
      stabiliser.arrange(bySlot, permutation, 0);
      if (permutation[0] != 0
          && IntStream.range(0, size()).allMatch(s -> bySlot[permutation[s]] == bySlot[s])) {
        generators.accept(permutation, offset);
      }
    }
  }

  @Override
  public String describe(IntFunction<String> names) {
    String moved = GroupFactor.list(Stream.of(cosets).mapToInt(coset -> coset[0]), names);
    boolean turns = Stream.of(cosets).anyMatch(this::visitsAll);
    if (turns && stabiliser.order().equals(BigInteger.TWO)) {
      return "rotations and reflections of " + moved;
    }
    return (turns ? "rotations of " : "exchanges of ")
        + moved
        + (stabiliser.isTrivial() ? "" : " (and with each " + stabiliser.describe(names) + ")");
  }

  private boolean visitsAll(int[] permutation) {
    int steps = 1;
    for (int slot = permutation[0]; slot != 0; slot = permutation[slot]) {
      steps++;
    }
    return steps == cosets.length && steps > 2;
  }
}
