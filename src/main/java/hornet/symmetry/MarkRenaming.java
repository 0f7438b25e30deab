package hornet.symmetry;

import hornet.symmetry.group.CanonicalImages;
import java.util.stream.IntStream;

/** The renamings of the marks inside one net-token. It belongs to one thread. */
public final class MarkRenaming {
  final CanonicalImages images;
  private final long[] values;
  private final int[] permutation;

  MarkRenaming(CanonicalImages images, int places) {
    this.images = images;
    values = new long[places];
    permutation = IntStream.range(0, places).toArray();
  }

  /**
   * The one marking that is kept for all that these marks can be renamed to: the same array if they
   * are that one. Marks are counted by place, in the order of the net's places.
   */
  public int[] representative(int[] marks) {
    for (int place = 0; place < marks.length; place++) {
      values[place] = marks[place];
    }
    if (!images.canonicalise(values, permutation)) {
      return marks;
    }
    int[] renamed = new int[marks.length];
    for (int place = 0; place < marks.length; place++) {
      renamed[permutation[place]] = marks[place];
    }
    return renamed;
  }

  /**
   * Whether adding this to the marks that are kept always gives marks that are kept. It does if it
   * is the same on all places of each orbit, since no comparison between images then changes.
   */
  public boolean isUndisturbedBy(int[] change) {
    return IntStream.range(0, change.length)
        .allMatch(place -> change[place] == change[images.group().orbitOf(place)]);
  }
}
