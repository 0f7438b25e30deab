package hornet.symmetry.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A group of permutations of the points from 0, by its generators. Each maps i to its i-th. */
public final class PermutationGroup {
  private final List<int[]> generators;

  /** For each point, the size of its orbit in the stabiliser chain; 1 if it is not in the base. */
  private final int[] indices;

  private final Classes orbits;

  private PermutationGroup(List<int[]> generators, int[] indices) {
    this.generators = List.copyOf(generators);
    this.indices = indices;
    this.orbits = new Classes(indices.length);
    generators.forEach(orbits::joinCycles);
  }

  /** Nobody may write to them. */
  public List<int[]> generators() {
    return generators;
  }

  public boolean isTrivial() {
    return generators.isEmpty();
  }

  public BigInteger order() {
    return Arrays.stream(indices)
        .filter(index -> index > 1)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The least point of the point's orbit. */
  public int orbitOf(int point) {
    return orbits.least(point);
  }

  public boolean moves(int point) {
    return orbits.size(point) > 1;
  }

  int degree() {
    return indices.length;
  }

  BitSet moved() {
    BitSet moved = new BitSet();
    IntStream.range(0, degree()).filter(this::moves).forEach(moved::set);
    return moved;
  }

  /** The orbits into which the points fall, in the order of their first ones. */
  public List<int[]> orbitsOn(IntStream points) {
    Map<Integer, IntArrayList> members = new LinkedHashMap<>();
    points.forEach(p -> members.computeIfAbsent(orbitOf(p), unused -> new IntArrayList()).add(p));
    return members.values().stream().map(IntArrayList::toIntArray).toList();
  }

  /** Subgroups that move different points, and whose direct product it is. */
  List<PermutationGroup> factors() {
    Classes supports = new Classes(degree());
    for (int[] generator : generators) {
      int first = support(generator).findFirst().orElseThrow();
      support(generator).forEach(point -> supports.join(first, point));
    }
    Map<Integer, List<int[]>> parts = new TreeMap<>();
    for (int[] generator : generators) {
      int part = supports.least(support(generator).findFirst().orElseThrow());
      parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(generator);
    }
    List<PermutationGroup> factors = new ArrayList<>();
    parts.forEach(
        (part, some) -> {
          int[] own = new int[degree()];
          Arrays.setAll(own, point -> supports.least(point) == part ? indices[point] : 1);
          factors.add(new PermutationGroup(some, own));
        });
    return factors;
  }

  private static IntStream support(int[] permutation) {
    return IntStream.range(0, permutation.length).filter(point -> permutation[point] != point);
  }

  /** Builds a stabiliser chain from its smallest subgroup up. */
  static final class Builder {
    private final List<int[]> generators = new ArrayList<>();
    private final int[] indices;
    private final Classes orbits;

    Builder(int degree) {
      indices = new int[degree];
      Arrays.fill(indices, 1);
      orbits = new Classes(degree);
    }

    void add(int[] generator) {
      generators.add(generator);
      orbits.joinCycles(generator);
    }

    boolean joins(int point, int other) {
      return orbits.least(point) == orbits.least(other);
    }

    /** The group so far has the one of the level before as the stabiliser of this point. */
    void closeLevel(int point) {
      indices[point] = orbits.size(point);
    }

    PermutationGroup build() {
      return new PermutationGroup(generators, indices);
    }
  }

  /** Disjoint sets of points. */
  private static final class Classes {
    private final int[] parents;
    private final int[] sizes;

    Classes(int points) {
      parents = IntStream.range(0, points).toArray();
      sizes = new int[points];
      Arrays.fill(sizes, 1);
    }

    int least(int point) {
      int least = point;
      while (parents[least] != least) {
        parents[least] = parents[parents[least]];
        least = parents[least];
      }
      return least;
    }

    int size(int point) {
      return sizes[least(point)];
    }

    void join(int point, int other) {
      int low = Math.min(least(point), least(other));
      int high = Math.max(least(point), least(other));
      if (low != high) {
        parents[high] = low;
        sizes[low] += sizes[high];
      }
    }

    void joinCycles(int[] permutation) {
      support(permutation).forEach(point -> join(point, permutation[point]));
    }
  }
}
