package hornet.engine.fast.packing;

import it.unimi.dsi.fastutil.longs.LongArrays;

/** Reads a key that {@link BitWriter} wrote. Past its end there are zeros, which no code is. */
final class BitReader {
  private long[] words = new long[2];
  private int length;
  private int position;

  void open(KeyList list, int key) {
    length = list.length(key);
    words = LongArrays.grow(words, length + 2);
    System.arraycopy(list.words, list.start(key), words, 0, length);
    words[length] = 0;
    words[length + 1] = 0;
    position = 0;
  }

  /** The length of the key in words. */
  int length() {
    return length;
  }

  int position() {
    return position;
  }

  boolean hasMore() {
    return peek(position) != 0;
  }

  int readPositive() {
    long bits = peek(position);
    int digits = Long.numberOfTrailingZeros(bits);
    position += 2 * digits + 1;
    return (1 << digits) | ((int) (bits >>> (digits + 1)) & ((1 << digits) - 1));
  }

  long[] readWords() {
    int bits = Byte.SIZE * readPositive();
    long[] value = new long[(bits + Long.SIZE - 1) / Long.SIZE];
    for (int i = 0; i < value.length; i++) {
      value[i] = peek(position + Long.SIZE * i);
    }
    value[value.length - 1] &= -1L >>> -bits;
    position += bits;
    return value;
  }

  /** Adds the key to a list, with some of the bits from a position on flipped. */
  void copyWithFlips(KeyList into, int from, long flips) {
    int start = into.reserve(length + 1);
    for (int i = 0; i < length; i++) {
      into.words[start + i] = words[i];
    }
    into.words[start + (from >>> 6)] ^= flips << from;
    into.words[start + (from >>> 6) + 1] ^= (flips >>> 1) >>> ~from;
    into.commit(length);
  }

  /** The 64 bits from a position on. */
  long peek(int from) {
    int index = from >>> 6;
    return (words[index] >>> from) | ((words[index + 1] << 1) << ~from);
  }
}
