package hornet.symmetry.group;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Alike blocks of slots in any order, each arranged on its own: sorting them is canonical. */
final class WreathProduct implements GroupFactor {
  private final int blocks;
  private final DirectProduct inner;
  private final int width;
  private final int[] held;

  WreathProduct(int blocks, DirectProduct inner) {
    this.blocks = blocks;
    this.inner = inner;
    this.width = inner.size();
    this.held = new int[width];
  }

  static BigInteger order(int blocks, BigInteger inner) {
    return IntStream.rangeClosed(2, blocks)
        .mapToObj(BigInteger::valueOf)
        .reduce(inner.pow(blocks), BigInteger::multiply);
  }

  @Override
  public BigInteger order() {
    return order(blocks, inner.order());
  }

  @Override
  public int size() {
    return blocks * width;
  }

  @Override
  public long cost() {
    return inner.cost();
  }

  /** Sorts by insertion, since a firing leaves most blocks in order. */
  @Override
  public void arrange(long[] values, int[] arrangement, int offset) {
    for (int from = offset; from < offset + size(); from += width) {
      inner.arrange(values, arrangement, from);
      int to = from;
      while (to > offset
          && GroupFactor.compare(values, arrangement, to - width, arrangement, from, width) < 0) {
        to -= width;
      }
      if (to < from) {
        System.arraycopy(arrangement, from, held, 0, width);
        System.arraycopy(arrangement, to, arrangement, to + width, from - to);
        System.arraycopy(held, 0, arrangement, to, width);
      }
    }
  }

  @Override
  public void stabiliser(
      long[] values, int[] arrangement, int offset, ObjIntConsumer<int[]> generators) {
    int[] swap = IntStream.range(0, 2 * width).map(slot -> (slot + width) % (2 * width)).toArray();
    for (int from = offset; from < offset + size(); from += width) {
      inner.stabiliser(values, arrangement, from, generators);
      if (from > offset
          && GroupFactor.compare(values, arrangement, from - width, arrangement, from, width)
              == 0) {
        generators.accept(swap, from - width);
      }
    }
  }

  @Override
  public String describe(IntFunction<String> names) {
    return "all orders of "
        + GroupFactor.list(IntStream.range(0, blocks).map(block -> block * width), names)
        + (inner.isTrivial() ? "" : " (and in each " + inner.describe(names) + ")");
  }
}
