package hornet.engine.fast.packing;

import hornet.engine.fast.state.EqualTokens;
import hornet.symmetry.TokenProfile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A net-token as {@link TokenCodec} writes it. Equal ones that have a number are one object. */
final class PackedToken {
  static final int UNNUMBERED = Integer.MAX_VALUE;

  /** Comes after every net-token. */
  static final PackedToken LAST = new PackedToken(Integer.MAX_VALUE, new long[0], UNNUMBERED);

  /** Its net and its system place, as one number. */
  final int slot;

  /** See {@link MarkingLayout}. */
  final long[] marking;

  final int number;

  /** What it was last unpacked to. */
  @Nullable EqualTokens unpacked;

  /** What it became when its marks last went to another slot, if that has a number. */
  @Nullable PackedToken moved;

  /** By transition: what it is known to become, if it has a number. */
  @Nullable PackedToken @Nullable [] successors;

  /** Under a symmetry: the token that is kept for it, and how a renaming of states sees it. */
  @Nullable PackedToken kept;

  @Nullable TokenProfile profile;

  private final long rank;

  PackedToken(int slot, long[] marking, int number) {
    this.slot = slot;
    this.marking = marking;
    this.number = number;
    this.rank = ((long) slot << Integer.SIZE) | number;
  }

  /** The order within a state, in which the net-tokens of one slot stand together. */
  int order(PackedToken other) {
    if (rank != other.rank || number != UNNUMBERED) {
      return Long.compare(rank, other.rank);
    }
    for (int i = 0; i < marking.length && i < other.marking.length; i++) {
      if (marking[i] != other.marking[i]) {
        return Long.compare(marking[i], other.marking[i]);
      }
    }
    return marking.length - other.marking.length;
  }

  boolean is(int otherSlot, long[] otherMarking) {
    return slot == otherSlot && Arrays.equals(marking, otherMarking);
  }
}
