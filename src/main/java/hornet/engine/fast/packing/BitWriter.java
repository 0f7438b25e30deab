package hornet.engine.fast.packing;

/** Writes one key after another into a list, lowest bit first. {@link BitReader} reads them. */
final class BitWriter {
  private long[] words = new long[0];
  private int start;
  private int next;
  private long word;
  private int filled;

  void begin(KeyList list, int maxWords) {
    start = list.reserve(maxWords + 1);
    words = list.words;
    next = start;
    word = 0;
    filled = 0;
  }

  /** Ends the key, which has at least one word. */
  void end(KeyList list) {
    words[next] = word;
    list.commit(filled > 0 || next == start ? next - start + 1 : next - start);
  }

  /** Elias's gamma code of a positive int: as many zeros as digits follow, a one, those digits. */
  void writePositive(int value) {
    int digits = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
    long tail = value ^ (1 << digits);
    write((2 * tail + 1) << digits, 2 * digits + 1);
  }

  /** Some words, of which the last is not zero unless it is the only one: their bytes, counted. */
  void writeWords(long[] value) {
    int last = value.length - 1;
    int lastBytes = bytes(value[last]);
    writePositive(Long.BYTES * last + lastBytes);
    for (int i = 0; i < last; i++) {
      write(value[i], Long.SIZE);
    }
    write(value[last], Byte.SIZE * lastBytes);
  }

  /** The bytes that {@link #writeWords} takes for its last word. */
  static int bytes(long word) {
    return Long.BYTES - Long.numberOfLeadingZeros(word | 1) / Byte.SIZE;
  }

  /** Copies the bits from one position up to another. */
  void copy(BitReader source, int from, int to) {
    int position = from;
    for (; to - position >= Long.SIZE; position += Long.SIZE) {
      write(source.peek(position), Long.SIZE);
    }
    if (position < to) {
      write(source.peek(position) & ((1L << (to - position)) - 1), to - position);
    }
  }

  /** Up to 64 bits. Free of branches, since no processor could guess when a word fills up. */
  private void write(long bits, int length) {
    long low = word | (bits << filled);
    long high = (bits >>> 1) >>> ~filled;
    int total = filled + length;
    int full = total >>> 6;
    words[next] = low;
    next += full;
    word = (low & (full - 1L)) | high;
    filled = total & (Long.SIZE - 1);
  }
}
