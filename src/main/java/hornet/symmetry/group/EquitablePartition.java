package hornet.symmetry.group;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An ordered partition of a graph's vertices, refined until the vertices of a cell have alike
 * neighbours in every cell. A cell is a range of positions, known by the first. Where cells lie
 * depends on the graph's structure and not on its numbering, and splits can be undone.
 */
final class EquitablePartition {
  private final ColouredGraph graph;
  private final SearchBudget budget;
  private final int[] vertexAt;
  private final int[] positionOf;
  private final int[] cellOf;
  private final int[] endOf;

  /** The cells that were split off, in that order. */
  private final IntArrayList splits = new IntArrayList();

  private final IntArrayFIFOQueue splitters = new IntArrayFIFOQueue();
  private final boolean[] isSplitter;

  /** For each vertex, a hash of its edges into the current splitter. */
  private final long[] keys;

  /** For each cell, how many of its vertices have such edges. They stand at its end. */
  private final int[] touched;

  private long trace;

  EquitablePartition(ColouredGraph graph, SearchBudget budget) {
    this.graph = graph;
    this.budget = budget;
    int size = graph.size();
    vertexAt = IntStream.range(0, size).toArray();
    positionOf = vertexAt.clone();
    cellOf = new int[size];
    endOf = new int[size];
    isSplitter = new boolean[size];
    keys = new long[size];
    touched = new int[size];
    if (size > 0) {
      Arrays.setAll(keys, graph::colour);
      endOf[0] = size;
      touched[0] = size;
      enqueue(0);
      split(0);
      refine();
    }
  }

  int vertexAt(int position) {
    return vertexAt[position];
  }

  int cellOf(int vertex) {
    return cellOf[vertex];
  }

  int size(int cell) {
    return endOf[cell] - cell;
  }

  int[] members(int cell) {
    return Arrays.copyOfRange(vertexAt, cell, endOf[cell]);
  }

  /** Gives the vertex a cell of its own, refines, and returns a hash of how that went. */
  long individualise(int vertex) {
    int cell = cellOf[vertex];
    trace = cell;
    if (size(cell) > 1) {
      touch(vertex);
      split(cell);
      refine();
    }
    return trace;
  }

  /** A moment to {@link #undo} to. */
  int mark() {
    return splits.size();
  }

  void undo(int mark) {
    while (splits.size() > mark) {
      int cell = splits.popInt();
      int parent = cellOf[vertexAt[cell - 1]];
      endOf[parent] = endOf[cell];
      assign(cell, endOf[cell], parent);
    }
  }

  private void refine() {
    IntArrayList cells = new IntArrayList();
    while (!splitters.isEmpty()) {
      int splitter = splitters.dequeueInt();
      isSplitter[splitter] = false;
      cells.clear();
      for (int vertex : members(splitter)) {
        touchNeighbours(vertex, cells);
      }
      cells.unstableSort(null);
      cells.forEach(this::split);
    }
  }

  private void touchNeighbours(int vertex, IntArrayList cells) {
    LongArrayList edges = graph.edges(vertex);
    budget.spend(1L + edges.size());
    for (int i = 0; i < edges.size(); i++) {
      int neighbour = (int) edges.getLong(i);
      int cell = cellOf[neighbour];
      if (size(cell) > 1) {
        if (touched[cell] == 0) {
          cells.add(cell);
        }
        touch(neighbour);
        keys[neighbour] += HashCommon.murmurHash3(1 + (edges.getLong(i) >>> Integer.SIZE));
      }
    }
  }

  private void touch(int vertex) {
    int cell = cellOf[vertex];
    int last = endOf[cell] - touched[cell] - 1;
    if (positionOf[vertex] <= last) {
      place(vertexAt[last], positionOf[vertex]);
      place(vertex, last);
      touched[cell]++;
    }
  }

  /** Splits by the keys. Unless the cell is waiting to be a splitter, its largest part need not. */
  private void split(int cell) {
    int end = endOf[cell];
    int first = end - touched[cell];
    touched[cell] = 0;
    IntArrays.quickSort(vertexAt, first, end, (a, b) -> Long.compare(keys[a], keys[b]));
    int part = cell;
    long previous = 0;
    for (int position = first; position < end; position++) {
      int vertex = vertexAt[position];
      if (position > cell && (position == first || keys[vertex] != previous)) {
        endOf[part] = position;
        part = position;
        splits.add(part);
      }
      positionOf[vertex] = position;
      cellOf[vertex] = part;
      previous = keys[vertex];
      keys[vertex] = 0;
      trace = HashCommon.murmurHash3(trace + previous) + position;
    }
    endOf[part] = end;
    int largest = cell;
    for (part = cell; part < end && !isSplitter[cell]; part = endOf[part]) {
      largest = size(part) > size(largest) ? part : largest;
    }
    for (part = cell; part < end; part = endOf[part]) {
      if (part != largest) {
        enqueue(part);
      }
    }
  }

  private void enqueue(int cell) {
    isSplitter[cell] = true;
    splitters.enqueue(cell);
  }

  private void place(int vertex, int position) {
    vertexAt[position] = vertex;
    positionOf[vertex] = position;
  }

  private void assign(int from, int to, int cell) {
    for (int position = from; position < to; position++) {
      cellOf[vertexAt[position]] = cell;
    }
  }
}
