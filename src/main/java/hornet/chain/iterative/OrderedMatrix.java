package hornet.chain.iterative;

import hornet.chain.graph.ComponentMatrix;

/** A {@link hornet.chain.graph.ComponentMatrix} with its indices as rows in another order. */
final class OrderedMatrix {
  private final ComponentMatrix block;
  private final int[] indices;
  private final int[] rows;

  /** Takes the index of each row. */
  OrderedMatrix(ComponentMatrix block, int[] indices) {
    this.block = block;
    this.indices = indices;
    this.rows = new int[indices.length];
    for (int row = 0; row < indices.length; row++) {
      rows[indices[row]] = row;
    }
  }

  ComponentMatrix block() {
    return block;
  }

  int index(int row) {
    return indices[row];
  }

  int row(int index) {
    return rows[index];
  }

  /**
   * The row at which an edge of the given index ends, or {@link
   * hornet.chain.graph.ComponentMatrix#OUTSIDE}.
   */
  int column(int index, int edge) {
    int target = block.target(index, edge);
    return target == ComponentMatrix.OUTSIDE ? target : rows[target];
  }
}
