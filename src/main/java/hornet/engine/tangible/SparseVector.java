package hornet.engine.tangible;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A few exact numbers, each at an index. They are listed in ascending order of the indices. */
public final class SparseVector {
  static final SparseVector EMPTY = new SparseVector(new int[0], new Rational[0]);

  private final int[] indices;
  private final Rational[] values;

  private SparseVector(int[] indices, Rational[] values) {
    this.indices = indices;
    this.values = values;
  }

  static SparseVector of(int index, Rational value) {
    return new SparseVector(new int[] {index}, new Rational[] {value});
  }

  public int size() {
    return indices.length;
  }

  public int index(int entry) {
    return indices[entry];
  }

  public Rational value(int entry) {
    return values[entry];
  }

  Rational sum() {
    return Arrays.stream(values).reduce(Rational::add).orElse(Rational.ZERO);
  }

  /** Adds up entries that come in any order. */
  public static final class Builder {
    /** An index in the upper half, and the position of its addend in the lower. */
    private final LongArrayList order = new LongArrayList();

    private final List<Rational> addends = new ArrayList<>();

    public void add(int index, Rational value) {
      order.add(((long) index << Integer.SIZE) | addends.size());
      addends.add(value);
    }

    /** The sum so far. The builder is empty afterwards. */
    public SparseVector build() {
      Arrays.sort(order.elements(), 0, order.size());
      int[] indices = new int[order.size()];
      Rational[] values = new Rational[order.size()];
      int size = 0;
      for (int i = 0; i < indices.length; i++) {
        int index = (int) (order.getLong(i) >> Integer.SIZE);
        Rational addend = addends.get((int) order.getLong(i));
        if (size > 0 && indices[size - 1] == index) {
          values[size - 1] = values[size - 1].add(addend);
        } else {
          indices[size] = index;
          values[size++] = addend;
        }
      }
      order.clear();
      addends.clear();
      return size == indices.length
          ? new SparseVector(indices, values)
          : new SparseVector(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
    }
  }
}
