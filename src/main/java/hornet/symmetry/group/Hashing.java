package hornet.symmetry.group;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Hashes of 64 bits. They only ever choose among the images of one state, so a collision may cost a
 * state too many, but merges none.
 */
public final class Hashing {
  private Hashing() {}

  /** Of an ordered pair. Sums of these are hashes of multisets. */
  public static long of(long first, long second) {
    return HashCommon.murmurHash3((first + 1) * 0x9E3779B97F4A7C15L + second);
  }

  public static long of(String text) {
    return text.chars().asLongStream().reduce(text.length(), Hashing::of);
  }

  static long ofArranged(long[] values, int[] arrangement) {
    long hash = 0;
    for (int point : arrangement) {
      hash = of(hash, values[point]);
    }
    return hash;
  }
}
