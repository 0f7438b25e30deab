package hornet.engine.fast;

import hornet.base.Rational;
import hornet.model.Net;
import hornet.model.ObjectTransition;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** Keeps one {@link Shape} of each, weakly: a walk may go on making new ones for ever. */
final class Shapes {
  private final Map<Net, WeakReference<Shape>> bySkeleton = new WeakHashMap<>();

  RatedNet split(Net net) {
    Net skeleton = Shape.skeletonOf(net);
    WeakReference<Shape> known = bySkeleton.get(skeleton);
    Shape shape = known == null ? null : known.get();
    if (shape == null) {
      shape = new Shape(skeleton);
      bySkeleton.remove(skeleton); // put would keep the old key, which nothing holds any more
      bySkeleton.put(skeleton, new WeakReference<>(shape));
    }
    return new RatedNet(
        shape, net.transitions().stream().map(ObjectTransition::rate).toArray(Rational[]::new));
  }
}
