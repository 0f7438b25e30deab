package hornet.chain;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Exact numbers at four bytes each: a long vector has few distinct values, and stores each once.
 */
public final class RationalVector {
  private final IntArrayList codes;
  private final Rational[] values;

  private RationalVector(IntArrayList codes, List<Rational> values) {
    this.codes = codes;
    this.values = values.toArray(Rational[]::new);
  }

  public static RationalVector tabulate(int size, IntFunction<Rational> entry) {
    Builder builder = new Builder();
    for (int i = 0; i < size; i++) {
      builder.add(entry.apply(i));
    }
    return builder.build();
  }

  public int size() {
    return codes.size();
  }

  public Rational get(int index) {
    return values[codes.getInt(index)];
  }

  /** Appends entries. It is spent once built. */
  public static final class Builder {
    private final IntArrayList codes = new IntArrayList();
    private final List<Rational> values = new ArrayList<>();
    private final Object2IntOpenHashMap<Rational> codeOfValue = new Object2IntOpenHashMap<>();

    public void add(Rational value) {
      int code = codeOfValue.getOrDefault(value, values.size());
      if (code == values.size()) {
        codeOfValue.put(value, code);
        values.add(value);
      }
      codes.add(code);
    }

    public RationalVector build() {
      return new RationalVector(codes, values);
    }
  }
}
