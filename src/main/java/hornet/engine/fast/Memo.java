package hornet.engine.fast;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A cache that grows only while growing pays. Some models use the same few thousand keys for ever,
 * and others use each of a million keys twice; a large cache would only feed the collector there.
 */
final class Memo<K, V> {
  private static final int FIRST_CAPACITY = 1 << 6;
  private static final int MAX_CAPACITY = 1 << 16;
  private static final int GHOSTS_PER_ENTRY = 16;

  private record Entry<K, V>(int hash, K key, V value) {}

  private final Function<K, V> function;
  private @Nullable Entry<K, V>[] entries = newEntries(FIRST_CAPACITY);

  /** The hashes of keys that were computed lately, which tell a miss that more room would avoid. */
  private int[] ghosts = new int[FIRST_CAPACITY * GHOSTS_PER_ENTRY];

  /** Avoidable misses less twice the others: only keys that return again and again raise it. */
  private int regret;

  Memo(Function<K, V> function) {
    this.function = function;
  }

  V get(K key) {
    int hash = HashCommon.mix(key.hashCode());
    Entry<K, V> entry = entries[hash & (entries.length - 1)];
    return entry != null && entry.hash == hash && entry.key.equals(key)
        ? entry.value
        : compute(key, hash);
  }

  private V compute(K key, int hash) {
    V value = function.apply(key);
    int ghost = hash & (ghosts.length - 1);
    regret = ghosts[ghost] == hash ? regret + 1 : Math.max(0, regret - 2);
    ghosts[ghost] = hash;
    if (regret > entries.length && entries.length < MAX_CAPACITY) {
      entries = newEntries(4 * entries.length);
      ghosts = new int[entries.length * GHOSTS_PER_ENTRY];
      regret = 0;
    }
    entries[hash & (entries.length - 1)] = new Entry<>(hash, key, value);
    return value;
  }

  @SuppressWarnings("unchecked") // the array never leaves this class
  private static <K, V> @Nullable Entry<K, V>[] newEntries(int capacity) {
    return (Entry<K, V>[]) new Entry<?, ?>[capacity];
  }
}
