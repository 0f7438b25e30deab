package hornet.engine.fast.packing;

import hornet.base.LimitException;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * Numbers keys, which are sequences of words, from 0 in the order in which they first come. It is
 * an open-addressing hash table on primitive arrays: about 24 bytes for a key of up to 63 bits, and
 * 8 more for each word of a longer one.
 */
public final class KeyTable {
  private static final int MAX_SLOTS = 1 << 30;

  /** How many lookups overlap their cache misses in {@link #numberAll}. */
  private static final int GROUP = 64;

  /** Each is 0, or a key's hash in the upper half and its number plus one in the lower. */
  private long[] slots = new long[64];

  private final KeyStore keys = new KeyStore();
  private final int[] hashes = new int[GROUP];

  /** Takes what was read only to fetch it, so that the compiler keeps those reads. */
  @SuppressWarnings("UnusedVariable")
  private long fetched;

  public int size() {
    return keys.size();
  }

  public void copy(int number, KeyList into) {
    keys.copy(number, into);
  }

  public int number(long[] words, int start, int length) {
    return number(words, start, length, hash(words, start, length));
  }

  /**
   * Numbers a list of keys in order. A lookup is two or three dependent cache misses, so each of
   * them is first made for a whole group of keys, where the processor can overlap them.
   */
  public void numberAll(KeyList list, int[] numbers) {
    for (int first = 0; first < list.size(); first += GROUP) {
      int count = Math.min(GROUP, list.size() - first);
      for (int i = 0; i < count; i++) {
        hashes[i] = hash(list.words, list.start(first + i), list.length(first + i));
      }
      fetch(count);
      for (int i = 0; i < count; i++) {
        int key = first + i;
        numbers[key] = number(list.words, list.start(key), list.length(key), hashes[i]);
      }
    }
  }

  private void fetch(int count) {
    int mask = slots.length - 1;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[hashes[i] & mask];
    }
    for (int i = 0; i < count; i++) {
      long slot = slots[hashes[i] & mask];
      sum += keys.fetch(hashOf(slot) == hashes[i] ? Math.max(0, numberOf(slot)) : 0);
    }
    fetched += sum;
  }

  private int number(long[] words, int start, int length, int hash) {
    int mask = slots.length - 1;
    int index = hash & mask;
    for (long slot = slots[index]; slot != 0; slot = slots[index]) {
      if (hashOf(slot) == hash && keys.matches(numberOf(slot), words, start, length)) {
        return numberOf(slot);
      }
      index = (index + 1) & mask;
    }
    int number = keys.add(words, start, length);
    slots[index] = ((long) hash << Integer.SIZE) | (number + 1);
    if (number > slots.length / 8 * 5) {
      grow();
    }
    return number;
  }

  private void grow() {
    if (slots.length == MAX_SLOTS) {
      throw new LimitException("the engine cannot number more than " + size() + " states");
    }
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long slot : slots) {
      if (slot != 0) {
        int index = hashOf(slot) & mask;
        while (larger[index] != 0) {
          index = (index + 1) & mask;
        }
        larger[index] = slot;
      }
    }
    slots = larger;
  }

  /** Frees the index. The keys can still be copied, but none can be numbered any more. */
  public void freeze() {
    slots = new long[0];
  }

  private static int hashOf(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }

  private static int numberOf(long slot) {
    return (int) slot - 1;
  }

  private static int hash(long[] words, int start, int length) {
    long hash = 0;
    for (int i = start; i < start + length; i++) {
      hash = HashCommon.murmurHash3(hash + words[i] + 1);
    }
    return (int) hash;
  }
}
