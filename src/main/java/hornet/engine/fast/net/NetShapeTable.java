package hornet.engine.fast.net;

import hornet.base.Rational;
import hornet.engine.rule.PooledMark;
import hornet.model.Net;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/**
 * Keeps one {@link NetShape} and one {@link PlaceSet} of each, so that they compare by identity. It
 * holds them weakly, since a walk may go on making new ones for ever.
 */
public final class NetShapeTable {
  private final Map<Net, WeakReference<NetShape>> shapes = new WeakHashMap<>();
  private final Map<List<PooledMark>, WeakReference<PlaceSet>> places = new WeakHashMap<>();

  public RatedNet split(Net net) {
    Rational[] rates = new Rational[net.transitions().size()];
    for (int i = 0; i < rates.length; i++) {
      rates[i] = net.transitions().get(i).rate();
    }
    NetShape shape =
        theOne(shapes, NetShape.skeletonOf(net), key -> new NetShape(key, placesOf(key)));
    return new RatedNet(shape, rates);
  }

  private PlaceSet placesOf(Net net) {
    List<PooledMark> marks =
        net.places().stream().map(p -> new PooledMark(net.kind().name(), p)).toList();
    return theOne(places, marks, PlaceSet::new);
  }

  /** The value must hold on to its key. */
  private static <K, V> V theOne(Map<K, WeakReference<V>> known, K key, Function<K, V> maker) {
    WeakReference<V> reference = known.get(key);
    V value = reference == null ? null : reference.get();
    if (value == null) {
      value = maker.apply(key);
      known.remove(key); // put would keep the old key, which nothing holds any more
      known.put(key, new WeakReference<>(value));
    }
    return value;
  }
}
