package hornet.engine.fast.search;

import hornet.engine.ExplorationOptions;
import hornet.engine.fast.packing.KeyList;
import hornet.engine.fast.packing.KeyTable;
import hornet.engine.fast.packing.StateCodec;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The half of a breadth-first search that knows states only as keys: it numbers successors, takes
 * down the rows, and hands out the next states to expand.
 */
final class StateNumbering {
  private static final int MAX_BATCH = 1 << 13;

  private final KeyTable states;
  final SearchTree parents = new SearchTree();

  private final RowSink rows;
  private final ExplorationOptions exploration;
  private int[] targets = new int[0];

  private int found = 1;
  private int expanded;
  private int depth;
  private int endOfLevel = 1;

  private int truncated = -1;
  private long edges;
  private long emptyRows;

  StateNumbering(KeyTable states, RowSink rows, ExplorationOptions exploration) {
    this.rows = rows;
    this.exploration = exploration;
    this.states = states;
  }

  /** The states that the rows so far lead to. */
  int found() {
    return found;
  }

  int expanded() {
    return expanded;
  }

  /** The number of the truncated state, or -1. */
  int truncated() {
    return truncated;
  }

  long edges() {
    return edges;
  }

  /** Among the expanded states. */
  long emptyRows() {
    return emptyRows;
  }

  /** Takes the rows of an expanded batch. */
  void take(StateBatch batch) {
    KeyList successors = batch.successors;
    targets = IntArrays.grow(targets, successors.size());
    states.numberAll(successors, targets);
    int from = 0;
    for (int row = 0; row < batch.rowEnds.size(); row++) {
      int to = batch.rowEnds.getInt(row);
      discover(successors, from, to);
      edges += rows.add(targets, batch.rates, from, to);
      emptyRows += from == to ? 1 : 0;
      if (++expanded == endOfLevel) {
        depth++;
        endOfLevel = found;
      }
      from = to;
    }
  }

  private void discover(KeyList successors, int from, int to) {
    for (int i = from; i < to; i++) {
      if (targets[i] == found) {
        truncated = StateCodec.isTruncated(successors, i) ? found : truncated;
        parents.add(found++, expanded);
      }
    }
  }

  /**
   * Fills a batch with the states after those of one whose rows are yet to be taken: with at most
   * half of all that wait, so that both batches stay busy, and not many more than the other held.
   */
  void handOut(StateBatch batch, StateBatch underWay) {
    batch.clear();
    int stepsLeft = exploration.depth() - depth;
    int end = stepsLeft > 1 ? found : (stepsLeft == 1 ? endOfLevel : expanded);
    int rowsUnderWay = underWay.rowEnds.size();
    int most = Math.min((end - expanded + 1) / 2, rowsUnderWay + rowsUnderWay / 4 + 64);
    int first = expanded + rowsUnderWay;
    for (int state = first; state < Math.min(end, first + Math.min(most, MAX_BATCH)); state++) {
      states.copy(state, batch.sources);
    }
  }
}
