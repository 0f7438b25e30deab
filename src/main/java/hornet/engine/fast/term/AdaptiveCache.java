package hornet.engine.fast.term;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache of a function of several arguments, which grows only while growing pays. Some models use
 * the same few thousand keys for ever, and others use each of a million keys twice; a large cache
 * would only feed the collector there.
 */
public final class AdaptiveCache<V> {
  private static final int FIRST_CAPACITY = 1 << 6;
  private static final int MAX_CAPACITY = 1 << 16;
  private static final int MAX_WEIGHT = 1 << 18;
  private static final int GHOSTS_PER_ENTRY = 16;

  /** After so many misses with hardly a hit, and no hope from more room, it takes a pause. */
  private static final int TRIAL = 1 << 10;

  private static final int PAUSE = 1 << 15;

  private static final class Entry<V> {
    final int hash;
    final Object[] key;
    final V value;

    Entry(int hash, Object[] key, V value) {
      this.hash = hash;
      this.key = key;
      this.value = value;
    }
  }

  private final Function<Object[], V> function;
  private final ToIntFunction<V> weigher;
  private long weight;
  private @Nullable Entry<V>[] entries = newEntries(FIRST_CAPACITY);

  private @Nullable Entry<V> last;

  /**
   * The hashes of keys that were computed lately, which tell a miss that more room would avoid.
   * There are none before the first eviction.
   */
  private int[] ghosts = new int[0];

  /**
   * Avoidable misses less twice the others: only keys that return again and again raise it, and a
   * short burst of them does not make up for a long time without.
   */
  private int regret;

  // Since the last trial ended; and the calls that are left in which it does not even look.
  private int misses;
  private long lookups;
  private int pause;

  public AdaptiveCache(Function<Object[], V> function) {
    this(function, value -> 0);
  }

  /** For values of very different sizes, which it forgets once they are too heavy together. */
  public AdaptiveCache(Function<Object[], V> function, ToIntFunction<V> weigher) {
    this.weigher = weigher;
    this.function = function;
  }

  /** The caller may change its array afterwards. The function gets one that it may keep. */
  public V get(Object[] key) {
    Entry<V> entry = last;
    if (entry == null || !areSame(entry.key, key)) {
      if (pause > 0) {
        pause--;
        return function.apply(key.clone());
      }
      lookups++;
      int hash = hash(key);
      entry = entries[hash & (entries.length - 1)];
      if (entry == null || entry.hash != hash || !Arrays.equals(entry.key, key)) {
        entry = compute(key.clone(), hash);
      }
      last = entry;
    }
    return entry.value;
  }

  private static boolean areSame(Object[] a, Object[] b) {
    int same = 0;
    while (same < a.length && same < b.length && a[same] == b[same]) {
      same++;
    }
    return same == a.length && same == b.length;
  }

  private static int hash(Object[] key) {
    int hash = 0;
    for (Object part : key) {
      hash = HashCommon.mix(hash + part.hashCode());
    }
    return hash;
  }

  private Entry<V> compute(Object[] key, int hash) {
    Entry<V> entry = new Entry<>(hash, key, function.apply(key));
    if (ghosts.length > 0) {
      adapt(hash);
    } else if (entries[hash & (entries.length - 1)] != null) {
      ghosts = new int[entries.length * GHOSTS_PER_ENTRY];
    }
    int index = hash & (entries.length - 1);
    Entry<V> evicted = entries[index];
    weight -= evicted == null ? 0 : weigher.applyAsInt(evicted.value);
    if (weight > MAX_WEIGHT) {
      empty(entries.length);
    }
    weight += weigher.applyAsInt(entry.value);
    entries[index] = entry;
    return entry;
  }

  private void adapt(int missed) {
    int ghost = missed & (ghosts.length - 1);
    regret = ghosts[ghost] == missed ? regret + 1 : Math.max(-MAX_CAPACITY, regret - 2);
    ghosts[ghost] = missed;
    if (++misses == TRIAL) {
      pause = regret == -MAX_CAPACITY && lookups < TRIAL + TRIAL / 8 ? PAUSE : 0;
      misses = 0;
      lookups = 0;
    }
    if (regret > entries.length && entries.length < MAX_CAPACITY) {
      empty(4 * entries.length);
      ghosts = new int[entries.length * GHOSTS_PER_ENTRY];
    }
  }

  private void empty(int capacity) {
    entries = newEntries(capacity);
    weight = 0;
    regret = 0;
  }

  @SuppressWarnings("unchecked") // the array never leaves this class
  private static <V> @Nullable Entry<V>[] newEntries(int capacity) {
    return (Entry<V>[]) new Entry<?>[capacity];
  }
}
