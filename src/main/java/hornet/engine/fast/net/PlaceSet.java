package hornet.engine.fast.net;

import hornet.engine.rule.PooledMark;
import java.util.List;

/**
 * The places of a net, which is all that pooling and sharing out need to know of it. {@link
 * NetShapeTable} makes one of each.
 */
public final class PlaceSet {
  public static final PlaceSet NONE = new PlaceSet(List.of());

  /** What a mark on each of them is. */
  public final List<PooledMark> marks;

  PlaceSet(List<PooledMark> marks) {
    this.marks = marks;
  }
}
