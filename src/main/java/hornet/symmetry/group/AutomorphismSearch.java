package hornet.symmetry.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Finds how a graph's automorphisms permute some of its vertices, the <em>points</em>, which must
 * be whole colour classes. It individualises and refines two partitions side by side, and stops as
 * soon as they differ only in their singletons, so that generators move few points (Darga, Sakallah
 * and Markov's method). Hashes guide it, but each automorphism is tested exactly.
 */
public final class AutomorphismSearch {
  private final ColouredGraph graph;
  private final int[] vertices;
  private final int[] pointOf;
  private final SearchBudget budget;
  private final EquitablePartition left;
  private final EquitablePartition right;
  private final int root;

  /** Point i is the i-th of the vertices. The graph must not change any more. */
  public AutomorphismSearch(ColouredGraph graph, int[] vertices, SearchBudget budget) {
    this.graph = graph;
    this.vertices = vertices.clone();
    this.budget = budget;
    pointOf = new int[graph.size()];
    IntStream.range(0, vertices.length).forEach(point -> pointOf[vertices[point]] = point);
    left = new EquitablePartition(graph, budget);
    right = new EquitablePartition(graph, budget);
    root = left.mark();
  }

  public PermutationGroup group() {
    BitSet all = new BitSet();
    all.set(0, vertices.length);
    return moving(all);
  }

  /** The subgroup that fixes all other points. */
  PermutationGroup moving(BitSet free) {
    undo(root);
    budget.spend(vertices.length);
    IntStream.range(0, vertices.length)
        .filter(point -> !free.get(point))
        .forEach(point -> match(vertices[point], vertices[point]));
    IntArrayList base = new IntArrayList();
    IntArrayList marks = new IntArrayList();
    for (int point : free.stream().toArray()) {
      if (isOpen(vertices[point])) {
        base.add(point);
        marks.add(left.mark());
        match(vertices[point], vertices[point]);
      }
    }
    PermutationGroup.Builder group = new PermutationGroup.Builder(vertices.length);
    while (!base.isEmpty()) {
      undo(marks.popInt());
      completeOrbit(base.popInt(), group);
    }
    return group.build();
  }

  /** Whether an automorphism permutes the points in this way. */
  public boolean admits(int[] permutation) {
    undo(root);
    return IntStream.range(0, vertices.length)
            .allMatch(point -> match(vertices[point], vertices[permutation[point]]))
        && extend().filter(found -> Arrays.equals(found, permutation)).isPresent();
  }

  /** Given the stabiliser of a point, adds what moves it. */
  private void completeOrbit(int point, PermutationGroup.Builder group) {
    int mark = left.mark();
    IntArrayList unlike = new IntArrayList();
    int[] candidates = left.members(left.cellOf(vertices[point]));
    Arrays.sort(candidates);
    for (int candidate : candidates) {
      int other = pointOf[candidate];
      budget.spend(1L + unlike.size());
      if (!group.joins(point, other) && unlike.intStream().noneMatch(p -> group.joins(p, other))) {
        Optional<int[]> found = match(vertices[point], candidate) ? extend() : Optional.empty();
        found.ifPresentOrElse(group::add, () -> unlike.add(other));
        undo(mark);
      }
    }
    group.closeLevel(point);
  }

  /** An automorphism that takes each cell on the left to its cell on the right, on the points. */
  private Optional<int[]> extend() {
    budget.spend(2L * graph.size());
    OptionalInt point = Arrays.stream(vertices).filter(this::mustMove).findFirst();
    if (point.isPresent()) {
      return branchOn(point.getAsInt());
    }
    int[] images = new int[graph.size()];
    for (int vertex = 0; vertex < images.length; vertex++) {
      if (mustMove(vertex)) {
        int other = vertex;
        return withOpenPointsFixed().or(() -> branchOn(other));
      }
      images[vertex] = isOpen(vertex) ? vertex : right.vertexAt(left.cellOf(vertex));
    }
    return Optional.of(images)
        .filter(graph::isAutomorphism)
        .map(all -> Arrays.stream(vertices).map(vertex -> pointOf[all[vertex]]).toArray());
  }

  private boolean isOpen(int vertex) {
    return left.size(left.cellOf(vertex)) > 1;
  }

  private boolean mustMove(int vertex) {
    return isOpen(vertex) && right.cellOf(vertex) != left.cellOf(vertex);
  }

  /** Choosing images for other vertices first might drag along points that could have stayed. */
  private Optional<int[]> withOpenPointsFixed() {
    int mark = left.mark();
    for (int vertex : vertices) {
      int before = left.mark();
      if (isOpen(vertex) && !match(vertex, vertex)) {
        undo(before);
      }
    }
    Optional<int[]> found = left.mark() > mark ? extend() : Optional.empty();
    undo(mark);
    return found;
  }

  /** Tries first the images that the left cell lacks, since those let the others stay. */
  private Optional<int[]> branchOn(int vertex) {
    int mark = left.mark();
    int cell = left.cellOf(vertex);
    int[] candidates = right.members(cell);
    IntArrays.mergeSort(
        candidates, (a, b) -> Boolean.compare(left.cellOf(a) == cell, left.cellOf(b) == cell));
    for (int candidate : candidates) {
      Optional<int[]> found = match(vertex, candidate) ? extend() : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
      undo(mark);
    }
    return Optional.empty();
  }

  private boolean match(int vertex, int image) {
    return left.individualise(vertex) == right.individualise(image) && left.mark() == right.mark();
  }

  private void undo(int mark) {
    left.undo(mark);
    right.undo(mark);
  }
}
