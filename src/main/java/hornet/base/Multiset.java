package hornet.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable finite multiset. Its elements are always visited in their natural order. */
public final class Multiset<T extends Comparable<? super T>> implements Comparable<Multiset<T>> {
  private final List<T> elements;
  private final int[] counts;
  private final int hash;

  private Multiset(List<T> elements, int[] counts) {
    this.elements = elements;
    this.counts = counts;
    this.hash = 31 * elements.hashCode() + 0x9E3779B1 * spread(counts);
  }

  public static <T extends Comparable<? super T>> Multiset<T> empty() {
    return new Multiset<T>(List.of(), new int[0]);
  }

  public static <T extends Comparable<? super T>> Multiset<T> of(T element) {
    return of(element, 1);
  }

  public static <T extends Comparable<? super T>> Multiset<T> of(T element, int count) {
    return Multiset.<T>builder().add(element, count).build();
  }

  /** Each element as often as the collection holds it. */
  public static <T extends Comparable<? super T>> Multiset<T> copyOf(Collection<T> elements) {
    Builder<T> builder = builder();
    elements.forEach(element -> builder.add(element, 1));
    return builder.build();
  }

  public static <T extends Comparable<? super T>> Builder<T> builder() {
    return new Builder<T>();
  }

  /** The distinct elements, in order. */
  public List<T> support() {
    return elements;
  }

  /** The elements in order, each as often as it occurs. */
  public List<T> toList() {
    List<T> all = new ArrayList<>();
    forEach((element, count) -> all.addAll(Collections.nCopies(count, element)));
    return List.copyOf(all);
  }

  public int count(T element) {
    int index = Collections.binarySearch(elements, element);
    return index < 0 ? 0 : counts[index];
  }

  /** The number of elements, counted with their multiplicities. */
  public long size() {
    long size = 0;
    for (int count : counts) {
      size += count;
    }
    return size;
  }

  public boolean isEmpty() {
    return counts.length == 0;
  }

  public void forEach(ObjIntConsumer<? super T> action) {
    for (int i = 0; i < counts.length; i++) {
      action.accept(elements.get(i), counts[i]);
    }
  }

  /** Whether every element occurs here at least as often as in the other multiset. */
  public boolean covers(Multiset<T> other) {
    for (int i = 0; i < other.counts.length; i++) {
      if (count(other.elements.get(i)) < other.counts[i]) {
        return false;
      }
    }
    return true;
  }

  public Multiset<T> plus(Multiset<T> other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return Multiset.<T>builder().addAll(this, 1).addAll(other, 1).build();
  }

  /** The difference; this multiset must {@linkplain #covers cover} the other. */
  public Multiset<T> minus(Multiset<T> other) {
    return other.isEmpty() ? this : Multiset.<T>builder().addAll(this, 1).addAll(other, -1).build();
  }

  public Multiset<T> filter(Predicate<? super T> keep) {
    Builder<T> builder = builder();
    forEach((element, count) -> builder.add(element, keep.test(element) ? count : 0));
    return builder.build();
  }

  /** The image of this multiset; the counts of elements with one image add up. */
  public <R extends Comparable<? super R>> Multiset<R> map(Function<? super T, R> function) {
    Builder<R> builder = builder();
    forEach((element, count) -> builder.add(function.apply(element), count));
    return builder.build();
  }

  /** The sum of the elements' images, each as often as its element occurs. */
  public <R extends Comparable<? super R>> Multiset<R> flatMap(
      Function<? super T, Multiset<R>> function) {
    Builder<R> builder = builder();
    forEach((element, count) -> builder.addAll(function.apply(element), count));
    return builder.build();
  }

  /** As {@code a + 2*b}, or {@code 0} if empty. */
  public String toString(Function<? super T, String> notation) {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    forEach((element, count) -> sum.add((count == 1 ? "" : count + "*") + notation.apply(element)));
    return sum.toString();
  }

  @Override
  public String toString() {
    return toString(String::valueOf);
  }

  /**
   * By the elements and then by their counts. Guava's comparator would make iterators, and this is
   * hot.
   */
  @Override
  public int compareTo(Multiset<T> other) {
    for (int i = 0; i < counts.length && i < other.counts.length; i++) {
      int order = elements.get(i).compareTo(other.elements.get(i));
      if (order != 0) {
        return order;
      }
    }
    return counts.length != other.counts.length
        ? Integer.compare(counts.length, other.counts.length)
        : Arrays.compare(counts, other.counts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Multiset<?> that
        && hash == that.hash
        && Arrays.equals(counts, that.counts)
        && elements.equals(that.elements);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Markings differ by small counts, on which {@link Arrays#hashCode(int[])} often collides. */
  private static int spread(int[] counts) {
    int hash = 0;
    for (int count : counts) {
      hash = Integer.rotateLeft((hash + count) * 0x85EBCA6B, 13);
    }
    return hash;
  }

  /** Sums up a multiset. Counts may be negative on the way, but not at the end. */
  public static final class Builder<T extends Comparable<? super T>> {
    private final Map<T, Long> counts = new TreeMap<>();

    private Builder() {}

    public Builder<T> add(T element, long count) {
      counts.merge(element, count, Math::addExact);
      return this;
    }

    public Builder<T> addAll(Multiset<T> multiset, int times) {
      multiset.forEach((element, count) -> add(element, (long) times * count));
      return this;
    }

    public Multiset<T> build() {
      counts.values().removeIf(count -> count == 0);
      int[] packed = new int[counts.size()];
      int next = 0;
      for (long count : counts.values()) {
        if (count < 0) {
          throw new IllegalArgumentException("a negative count in " + counts);
        }
        if (count > Integer.MAX_VALUE) {
          throw new LimitException(
              "a count of tokens or marks passes the limit of " + Integer.MAX_VALUE);
        }
        packed[next++] = (int) count;
      }
      return new Multiset<T>(List.copyOf(counts.keySet()), packed);
    }
  }
}
