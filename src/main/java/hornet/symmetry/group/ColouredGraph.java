package hornet.symmetry.group;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A directed graph with coloured vertices and labelled edges. Only equality of colours counts. */
public final class ColouredGraph {
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final IntArrayList colours = new IntArrayList();

  /** For each vertex, both ways: an edge's label and direction above, its other end below. */
  private final List<LongArrayList> edges = new ArrayList<>();

  /** Returns the number of the new vertex. */
  public int addVertex(Object colour) {
    colours.add(number(colour));
    edges.add(new LongArrayList(2));
    return colours.size() - 1;
  }

  public void addEdge(int from, Object label, int to) {
    long outward = 2L * number(label);
    edges.get(from).add((outward << Integer.SIZE) | to);
    edges.get(to).add(((outward + 1) << Integer.SIZE) | from);
  }

  /** Gives the vertex a colour of its own, so that no automorphism moves it. */
  public void fix(int vertex) {
    colours.set(vertex, -1 - vertex);
  }

  int size() {
    return colours.size();
  }

  int colour(int vertex) {
    return colours.getInt(vertex);
  }

  LongArrayList edges(int vertex) {
    return edges.get(vertex);
  }

  /** The exact test, on which alone the soundness of a search rests. */
  boolean isAutomorphism(int[] images) {
    for (int vertex = 0; vertex < images.length; vertex++) {
      if (images[vertex] != vertex && !maps(vertex, images)) {
        return false;
      }
    }
    return true;
  }

  private boolean maps(int vertex, int[] images) {
    long[] mapped = edges(vertex).toLongArray();
    long[] actual = edges(images[vertex]).toLongArray();
    for (int i = 0; i < mapped.length; i++) {
      int end = (int) mapped[i];
      mapped[i] += images[end] - end;
    }
    Arrays.sort(mapped);
    Arrays.sort(actual);
    return colour(vertex) == colour(images[vertex]) && Arrays.equals(mapped, actual);
  }

  private int number(Object colour) {
    return numbers.computeIfAbsent(colour, unused -> numbers.size());
  }
}
