package hornet.chain;

import hornet.base.Rational;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact numbers at one or four bytes each: a long vector has few distinct values, and stores each
 * once.
 */
public final class RationalVector {
  private final PagedInts codes;
  private final Rational[] values;

  private RationalVector(PagedInts codes, List<Rational> values) {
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
    return values[codes.get(index)];
  }

  /** Its entries without repetition. */
  public List<Rational> distinct() {
    return List.of(values);
  }

  /** Where an entry stands in {@link #distinct}. */
  public int code(int index) {
    return codes.get(index);
  }

  /** A function of each entry, which is applied once to each distinct one. */
  public <T> IntFunction<T> map(Function<Rational, T> function) {
    List<T> images = Arrays.stream(values).map(function).toList();
    return index -> images.get(codes.get(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalVector that
        && size() == that.size()
        && Arrays.equals(values, that.values)
        && IntStream.range(0, size()).allMatch(index -> code(index) == that.code(index));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** Appends entries. It is spent once built. */
  public static final class Builder {
    private final PagedInts codes = new PagedInts();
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
