package hornet.engine.fast.packing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** Keys, each a few words long, one after another in one array. */
public final class KeyList {
  public long[] words = new long[64];
  private int[] starts = new int[64];
  private int size;

  public int size() {
    return size;
  }

  /** Where the key starts in {@link #words}; for the size of the list, where the next one will. */
  public int start(int key) {
    return starts[key];
  }

  public int length(int key) {
    return starts[key + 1] - starts[key];
  }

  /** Makes room for a next key of up to this many words, and tells where it starts. */
  int reserve(int length) {
    int start = starts[size];
    if (start + length > words.length) {
      words = LongArrays.grow(words, start + length);
    }
    return start;
  }

  /** Ends the next key, whose words have been written. */
  void commit(int length) {
    if (size + 2 > starts.length) {
      starts = IntArrays.grow(starts, size + 2);
    }
    starts[size + 1] = starts[size] + length;
    size++;
  }

  public void clear() {
    size = 0;
  }
}
