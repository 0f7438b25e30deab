package hornet.chain;

import hornet.base.LimitException;
import java.util.Arrays;

/**
 * A growing list of natural numbers, in pages of one byte or of four for each. A library's list
 * would copy itself as it grows, and the copies of a chain's edges take more memory than the chain.
 */
final class PagedInts {
  private static final int PAGE_BITS = 16;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int LAST = PAGE_SIZE - 1;
  private static final int FIRST_CAPACITY = 16;

  /** A page is in one of the two. */
  private byte[][] narrow = new byte[1][];

  private int[][] wide = new int[1][];

  /** The page that is being filled. */
  private int[] open = new int[FIRST_CAPACITY];

  private int size;

  PagedInts() {
    wide[0] = open;
  }

  int size() {
    return size;
  }

  int get(int index) {
    int[] page = wide[index >>> PAGE_BITS];
    return page != null
        ? page[index & LAST]
        : Byte.toUnsignedInt(narrow[index >>> PAGE_BITS][index & LAST]);
  }

  void add(int value) {
    if (size == Integer.MAX_VALUE) {
      throw new LimitException("the chain passes the limit of 2^31 - 1 transitions");
    }
    if (size == open.length && size < PAGE_SIZE) {
      open = Arrays.copyOf(open, 2 * size);
      wide[0] = open;
    } else if (size > 0 && (size & LAST) == 0) {
      turnPage(size >>> PAGE_BITS);
    }
    open[size++ & LAST] = value;
  }

  private void turnPage(int next) {
    if (next == wide.length) {
      wide = Arrays.copyOf(wide, 2 * next);
      narrow = Arrays.copyOf(narrow, 2 * next);
    }
    byte[] bytes = new byte[PAGE_SIZE];
    int fitting = 0;
    while (fitting < PAGE_SIZE && open[fitting] >>> Byte.SIZE == 0) {
      bytes[fitting] = (byte) open[fitting];
      fitting++;
    }
    if (fitting == PAGE_SIZE) {
      narrow[next - 1] = bytes;
      wide[next - 1] = null;
    } else {
      open = new int[PAGE_SIZE];
    }
    wide[next] = open;
  }
}
