package hornet.engine.fast.firing;

import hornet.engine.fast.net.PlaceSet;
import hornet.engine.rule.PooledMark;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the marks of a pool may go among the net-tokens that an event makes. */
public final class MarkDestinations {
  /** The pool's places that no new net-token has, in the order of their {@link PooledMark}s. */
  public final int[] stranded;

  /** The pool's places that several new net-tokens have. */
  public final int[] contested;

  private final List<PooledMark> marks;

  /** By the pool's places: how many new net-tokens have it. */
  private final long[] takers;

  /** By output and its own places: the pool's place if nobody else has that, else -1. */
  private final int[][] owned;

  /** By output and the pool's places: its own place, or -1. */
  private final int[][] local;

  /** By output: whether its marking is simply the pool. */
  private final boolean[] takesAll;

  /** The places and the multiplicity of each output, then the pooling. */
  static Object[] key(PoolLayout pooling, ArcAddend[] outputs) {
    Object[] key = new Object[2 * outputs.length + 1];
    int next = 0;
    for (ArcAddend output : outputs) {
      key[next++] = output.marks == null ? output.net.shape.places : PlaceSet.NONE;
      key[next++] = output.marks == null ? output.times : 0;
    }
    key[next] = pooling;
    return key;
  }

  MarkDestinations(Object[] key) {
    PoolLayout pooling = (PoolLayout) key[key.length - 1];
    int outputs = key.length / 2;
    marks = pooling.marks();
    takers = new long[marks.size()];
    owned = new int[outputs][];
    local = new int[outputs][takers.length];
    takesAll = new boolean[outputs];
    for (int output = 0; output < outputs; output++) {
      int[] places = pooling.placesOf((PlaceSet) key[2 * output]);
      owned[output] = places;
      Arrays.fill(local[output], -1);
      for (int i = 0; i < places.length; i++) {
        if (places[i] >= 0) {
          takers[places[i]] += (int) key[2 * output + 1];
          local[output][places[i]] = i;
        }
      }
    }
    int[] all = IntStream.range(0, takers.length).toArray();
    for (int output = 0; output < outputs; output++) {
      owned[output] =
          Arrays.stream(owned[output]).map(p -> p >= 0 && takers[p] == 1 ? p : -1).toArray();
      takesAll[output] = Arrays.equals(owned[output], all) && all.length == pooling.size();
    }
    stranded =
        Arrays.stream(all)
            .filter(place -> takers[place] == 0)
            .boxed()
            .sorted(Comparator.comparing(marks::get))
            .mapToInt(Integer::intValue)
            .toArray();
    contested = Arrays.stream(all).filter(place -> takers[place] > 1).toArray();
  }

  /** The first mark of the pool that has nowhere to go, if there is one. */
  @Nullable PooledMark firstStranded(int[] pool) {
    int place = firstMarked(pool, stranded);
    return place < 0 ? null : marks.get(place);
  }

  /** Whether there is more than one way to share the pool out among individuals. */
  boolean splits(int[] pool) {
    return firstMarked(pool, contested) >= 0;
  }

  public long takers(int place) {
    return takers[place];
  }

  /** An output's own number for a place of the pool, or -1. */
  public int local(int output, int place) {
    return local[output][place];
  }

  /** The marks that can go nowhere but to this output. Nobody may write to the result. */
  int[] uncontested(int output, int[] pool) {
    if (takesAll[output]) {
      return pool;
    }
    int[] places = owned[output];
    int[] own = new int[places.length];
    for (int i = 0; i < own.length; i++) {
      own[i] = places[i] < 0 ? 0 : pool[places[i]];
    }
    return own;
  }

  private static int firstMarked(int[] pool, int[] places) {
    for (int place : places) {
      if (pool[place] > 0) {
        return place;
      }
    }
    return -1;
  }
}
