package hornet.engine.fast.packing;

import java.util.Arrays;

/** Keys by number, in pages, so that growing copies nothing. */
final class KeyStore {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  /** A key this long or longer has a page to itself, whose length is the key's. */
  private static final int OWN_PAGE = PAGE / 8;

  /**
   * A word for each key: the key itself if it is one word with a clear sign bit. Else the sign bit,
   * the page in {@link #bodies}, the offset in it, and the length up to {@link #OWN_PAGE}.
   */
  private long[][] heads = {new long[PAGE]};

  private long[][] bodies = new long[1][];
  private int pages;
  private int openPage;
  private int used = PAGE;
  private int size;

  int size() {
    return size;
  }

  /** Returns the key's number. */
  int add(long[] words, int start, int length) {
    int page = size >>> PAGE_BITS;
    if (page == heads.length) {
      heads = Arrays.copyOf(heads, 2 * page);
    }
    if (heads[page] == null) {
      heads[page] = new long[PAGE];
    }
    heads[page][size & (PAGE - 1)] =
        length == 1 && words[start] >= 0 ? words[start] : addBody(words, start, length);
    return size++;
  }

  boolean matches(int number, long[] words, int start, int length) {
    long head = head(number);
    if (head >= 0) {
      return length == 1 && head == words[start];
    }
    if (length(head) != length) {
      return false;
    }
    long[] body = body(head);
    long difference = 0;
    for (int i = 0; i < length; i++) {
      difference |= body[offset(head) + i] ^ words[start + i];
    }
    return difference == 0;
  }

  void copy(int number, KeyList into) {
    long head = head(number);
    int length = head >= 0 ? 1 : length(head);
    int start = into.reserve(length);
    if (head >= 0) {
      into.words[start] = head;
    } else {
      System.arraycopy(body(head), offset(head), into.words, start, length);
    }
    into.commit(length);
  }

  /** Brings a key's head into the processor's cache. Number 0 is always safe. */
  long fetch(int number) {
    return head(number);
  }

  private long addBody(long[] words, int start, int length) {
    if (length >= OWN_PAGE) {
      return address(addPage(Arrays.copyOfRange(words, start, start + length)), 0, OWN_PAGE);
    }
    if (used + length >= PAGE) {
      openPage = addPage(new long[PAGE]);
      used = 0;
    }
    System.arraycopy(words, start, bodies[openPage], used, length);
    used += length;
    return address(openPage, used - length, length);
  }

  private int addPage(long[] page) {
    if (pages == bodies.length) {
      bodies = Arrays.copyOf(bodies, 2 * pages);
    }
    bodies[pages] = page;
    return pages++;
  }

  private long head(int number) {
    return heads[number >>> PAGE_BITS][number & (PAGE - 1)];
  }

  private static long address(int page, int offset, int length) {
    return Long.MIN_VALUE
        | ((long) page << (2 * PAGE_BITS))
        | ((long) offset << PAGE_BITS)
        | length;
  }

  private long[] body(long head) {
    return bodies[(int) (head >>> (2 * PAGE_BITS))];
  }

  private static int offset(long head) {
    return (int) (head >>> PAGE_BITS) & (PAGE - 1);
  }

  private int length(long head) {
    int length = (int) head & (PAGE - 1);
    return length < OWN_PAGE ? length : body(head).length;
  }
}
