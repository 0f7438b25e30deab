package hornet.chain.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * States in blocks, from which some can be split off at a cost that depends on their number alone.
 * A block is a range of one array, and its marked states stand at the range's start.
 */
final class StatePartition {
  private final int[] states;
  private final int[] positions;
  private final int[] blocks;
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList marked = IntArrayList.of(0);

  /** Everything in block 0. */
  StatePartition(int size) {
    states = IntStream.range(0, size).toArray();
    positions = states.clone();
    blocks = new int[size];
    ends.add(size);
  }

  int count() {
    return starts.size();
  }

  int blockOf(int state) {
    return blocks[state];
  }

  int size(int block) {
    return ends.getInt(block) - starts.getInt(block);
  }

  int[] members(int block) {
    return Arrays.copyOfRange(states, starts.getInt(block), ends.getInt(block));
  }

  /** Marks a state that is not marked, and tells whether it is the first in its block. */
  boolean mark(int state) {
    int block = blocks[state];
    int before = marked.getInt(block);
    int position = starts.getInt(block) + before;
    int displaced = states[position];
    states[positions[state]] = displaced;
    positions[displaced] = positions[state];
    states[position] = state;
    positions[state] = position;
    marked.set(block, before + 1);
    return before == 0;
  }

  /** Unmarks the block's marked states and returns them. */
  int[] takeMarked(int block) {
    int start = starts.getInt(block);
    return Arrays.copyOfRange(states, start, start + marked.set(block, 0));
  }

  /** Makes a new block of the marked states, unless they are the whole block, and unmarks them. */
  void splitOffMarked(int block) {
    int start = starts.getInt(block);
    int end = start + marked.set(block, 0);
    if (end < ends.getInt(block)) {
      for (int position = start; position < end; position++) {
        blocks[states[position]] = count();
      }
      starts.set(block, end);
      starts.add(start);
      ends.add(end);
      marked.add(0);
    }
  }
}
