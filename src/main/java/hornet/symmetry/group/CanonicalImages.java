package hornet.symmetry.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Picks one vector from each orbit of a group that permutes their entries. If that would cost too
 * much, it does so for a subgroup. It belongs to one thread.
 */
public final class CanonicalImages {
  private final PermutationGroup group;
  private final DirectProduct factor;
  private final int[] slots;
  private final int[] arrangement;

  public CanonicalImages(AutomorphismSearch search) {
    group = search.group();
    GroupDecomposition.Placed<DirectProduct> placed =
        new GroupDecomposition(search).on(IntArrayList.toList(group.moved().stream()), group);
    factor = placed.factor();
    slots = placed.points().toIntArray();
    arrangement = slots.clone();
  }

  /** The whole group, even if only a subgroup is used. */
  public PermutationGroup group() {
    return group;
  }

  /** The order of the subgroup that is used. */
  public BigInteger order() {
    return factor.order();
  }

  /**
   * Finds a permutation that takes the vector to the canonical one of its orbit. Which one that is
   * depends only on how values, and sums of equally many, compare. It is found soonest if the
   * commonest value is 0.
   *
   * @param permutation receives where each point goes; those that the group fixes are left alone
   * @return whether the vector changes
   */
  public boolean canonicalise(long[] values, int[] permutation) {
    System.arraycopy(slots, 0, arrangement, 0, slots.length);
    factor.arrange(values, arrangement, 0);
    boolean changes = false;
    for (int slot = 0; slot < slots.length; slot++) {
      permutation[arrangement[slot]] = slots[slot];
      changes = changes || values[arrangement[slot]] != values[slots[slot]];
    }
    return changes;
  }

  /** Generators of the permutations that fix the canonical image of the vector last given. */
  public List<int[]> stabiliser(long[] values) {
    List<int[]> generators = new ArrayList<>();
    factor.stabiliser(
        values,
        arrangement,
        0,
        (local, offset) -> {
          int[] generator = new int[group.degree()];
          Arrays.setAll(generator, point -> point);
          for (int slot = 0; slot < local.length; slot++) {
            generator[slots[offset + slot]] = slots[offset + local[slot]];
          }
          generators.add(generator);
        });
    return generators;
  }

  /** As {@code 6 renamings (all orders of a, b, c)}, given the names of the points. */
  public String describe(IntFunction<String> names) {
    String used =
        factor.isTrivial() ? "" : " (" + factor.describe(s -> names.apply(slots[s])) + ")";
    return order().equals(group.order())
        ? number(order()) + " renamings" + used
        : "%s of %s renamings%s, since all would take over %d images of each state"
            .formatted(number(order()), number(group.order()), used, GroupDecomposition.MAX_IMAGES);
  }

  private static String number(BigInteger order) {
    String digits = order.toString();
    return digits.length() <= 9
        ? digits
        : digits.charAt(0) + "." + digits.charAt(1) + "e" + (digits.length() - 1);
  }
}
