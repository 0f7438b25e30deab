package hornet.symmetry;

import hornet.model.SystemPlace;
import hornet.symmetry.group.Hashing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A net-token as a {@link JointRenaming} sees it, with its marks counted in the order of places.
 */
public final class TokenProfile {
  private final SystemPlace place;
  private final NetProfile net;
  private final int[] marks;

  /** A hash of what it has in common with its images, whatever their places. */
  final long signature;

  /** The points at which it shows, its place aside, and a hash of what it shows at each. */
  final int[] points;

  final long[] shown;

  /** Whether all its images show differently. */
  final boolean isShownWhole;

  /** If the token can be renamed on its own, a place shows only what lies on its orbit there. */
  TokenProfile(SystemPlace place, NetProfile net, int[] marks, Optional<MarkRenaming> own) {
    this.place = place;
    this.net = net;
    this.marks = marks;
    IntUnaryOperator orbit =
        own.<IntUnaryOperator>map(r -> r.images.group()::orbitOf).orElse(i -> i);
    long[] onOrbit = new long[marks.length];
    long hash = 0;
    for (int i = 0; i < marks.length; i++) {
      if (marks[i] > 0) {
        onOrbit[orbit.applyAsInt(i)] += Hashing.of(0, marks[i]);
        hash += Hashing.of(net.placeColours[i], marks[i]);
      }
    }
    IntArrayList at = new IntArrayList(net.roles.keySet());
    LongArrayList what = new LongArrayList(net.roles.values());
    for (int i = 0; i < marks.length; i++) {
      if (net.placePoints[i] >= 0 && onOrbit[orbit.applyAsInt(i)] != 0) {
        at.add(net.placePoints[i]);
        what.add(onOrbit[orbit.applyAsInt(i)]);
      }
    }
    points = at.toIntArray();
    shown = what.toLongArray();
    isShownWhole = !net.isRenamed || (net.isToldByRoles() && own.isEmpty());
    signature = Hashing.of(net.signature, hash);
  }

  public SystemPlace place() {
    return place;
  }

  public NetProfile net() {
    return net;
  }

  /** Nobody may write to them. */
  public int[] marks() {
    return marks;
  }

  /** If not, its images are the same net with the same marks, perhaps on another place. */
  public boolean isRenamed() {
    return net.isRenamed;
  }
}
