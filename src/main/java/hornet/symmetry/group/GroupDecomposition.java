package hornet.symmetry.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Takes a group apart into direct products, wreath products with full symmetric groups, and cosets
 * for whatever is neither. Where the cosets would be too many, it settles for a subgroup.
 */
final class GroupDecomposition {
  /** The most images of one vector to compare: seven alike rows of a grid, or a long ring. */
  static final int MAX_IMAGES = 5040;

  private static final int MAX_COSET_ENTRIES = 20_000_000;

  /** A factor with the point in each of its slots. */
  record Placed<F extends GroupFactor>(F factor, IntList points) {}

  private final AutomorphismSearch search;

  GroupDecomposition(AutomorphismSearch search) {
    this.search = search;
  }

  /** On the points, which include all that the group moves. Those that stay keep their order. */
  Placed<DirectProduct> on(IntList points, PermutationGroup group) {
    List<Placed<? extends GroupFactor>> parts = new ArrayList<>();
    group.factors().forEach(factor -> decompose(factor, parts));
    IntList moved = new IntArrayList();
    parts.forEach(part -> moved.addAll(part.points));
    IntList slots = new IntArrayList(points);
    slots.removeAll(new IntOpenHashSet(moved));
    List<GroupFactor> factors = parts.stream().<GroupFactor>map(Placed::factor).toList();
    DirectProduct product = new DirectProduct(slots.size(), factors);
    slots.addAll(moved);
    return new Placed<>(product, slots);
  }

  private void decompose(PermutationGroup group, List<Placed<? extends GroupFactor>> parts) {
    List<int[]> orbits = new ArrayList<>(group.orbitsOn(group.moved().stream()));
    orbits.sort(Comparator.comparingInt(orbit -> orbit.length));
    // Any point of a block would find it, were it not for ties. Those of equal orbits fare alike.
    int triedSize = 0;
    for (int[] orbit : orbits) {
      Optional<Placed<WreathProduct>> wreath =
          orbit.length == triedSize ? Optional.empty() : asWreathProduct(group, orbits, orbit[0]);
      if (wreath.isPresent()) {
        parts.add(wreath.get());
        return;
      }
      triedSize = orbit.length;
    }
    asCosets(group, orbits.get(0)).ifPresent(parts::add);
  }

  private PermutationGroup stabiliser(PermutationGroup group, int point) {
    BitSet others = group.moved();
    others.clear(point);
    return search.moving(others);
  }

  /**
   * Guesses the point's block: of each orbit, all but the largest part that its stabiliser leaves.
   * The guess is right if the blocks can be swapped and cycled, and the orders agree.
   */
  private Optional<Placed<WreathProduct>> asWreathProduct(
      PermutationGroup group, List<int[]> orbits, int point) {
    PermutationGroup stabiliser = stabiliser(group, point);
    BitSet block = group.moved();
    for (int[] orbit : orbits) {
      stabiliser.orbitsOn(Arrays.stream(orbit).filter(other -> other != point)).stream()
          .reduce((a, b) -> b.length >= a.length ? b : a)
          .ifPresent(largest -> Arrays.stream(largest).forEach(block::clear));
    }
    int blocks = group.moved().cardinality() / block.cardinality();
    PermutationGroup inner = search.moving(block);
    if (!WreathProduct.order(blocks, inner.order()).equals(group.order())) {
      return Optional.empty();
    }
    Placed<DirectProduct> first = on(IntArrayList.toList(block.stream()), inner);
    IntList slots = new IntArrayList();
    images(first.points.toIntArray(), group, true)
        .forEach(image -> slots.addAll(IntList.of(image)));
    int width = first.points.size();
    boolean isRight =
        slots.size() == blocks * width
            && new IntOpenHashSet(slots).size() == group.moved().cardinality()
            && search.admits(shift(slots.subList(0, 2 * width), width, group.degree()))
            && search.admits(shift(slots, width, group.degree()));
    return isRight
        ? Optional.of(new Placed<>(new WreathProduct(blocks, first.factor), slots))
        : Optional.empty();
  }

  private Optional<Placed<? extends GroupFactor>> asCosets(PermutationGroup group, int[] orbit) {
    PermutationGroup stabiliser = stabiliser(group, orbit[0]);
    IntList points = IntArrayList.of(orbit[0]);
    group.moved().stream().filter(point -> point != orbit[0]).forEach(points::add);
    Placed<DirectProduct> rest = on(points, stabiliser);
    if (!rest.factor.order().equals(stabiliser.order())
        || orbit.length * rest.factor.cost() > MAX_IMAGES
        || (long) orbit.length * points.size() > MAX_COSET_ENTRIES) {
      return rest.factor.isTrivial() ? Optional.empty() : Optional.of(rest);
    }
    int[] slotOf = new int[group.degree()];
    IntStream.range(0, points.size()).forEach(slot -> slotOf[rest.points.getInt(slot)] = slot);
    UnaryOperator<int[]> slots = some -> Arrays.stream(some).map(point -> slotOf[point]).toArray();
    CosetUnion cosets =
        new CosetUnion(
            images(rest.points.toIntArray(), group, false).stream().map(slots).toList(),
            rest.factor,
            stabiliser.orbitsOn(rest.points.intStream()).stream().map(slots).toList());
    return Optional.of(new Placed<>(cosets, rest.points));
  }

  /** Images of a tuple: one for each image of its first point, or else ones that do not overlap. */
  private static List<int[]> images(int[] tuple, PermutationGroup group, boolean areDisjoint) {
    List<int[]> images = new ArrayList<>();
    BitSet covered = new BitSet();
    Consumer<int[]> add =
        image -> {
          images.add(image);
          Arrays.stream(image, 0, areDisjoint ? image.length : 1).forEach(covered::set);
        };
    add.accept(tuple);
    for (int next = 0; next < images.size(); next++) {
      int[] known = images.get(next);
      for (int[] generator : group.generators()) {
        if (!covered.get(generator[known[0]])) {
          add.accept(Arrays.stream(known).map(point -> generator[point]).toArray());
        }
      }
    }
    return images;
  }

  /** The permutation that moves each of the points so many further, in a cycle. */
  private static int[] shift(IntList points, int distance, int degree) {
    int[] permutation = IntStream.range(0, degree).toArray();
    for (int i = 0; i < points.size(); i++) {
      permutation[points.getInt(i)] = points.getInt((i + distance) % points.size());
    }
    return permutation;
  }
}
