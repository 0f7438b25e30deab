package hornet.engine.fast.packing;

import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.TokensOfOneNet;
import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads net-tokens. The first few thousand get a number, which is all that a model with
 * many small net-tokens ever writes, and remember what their steps make of them. The others are
 * written out: a table of millions would cost a cache miss for every firing.
 */
final class TokenCodec {
  private static final int LINES = 1 << 13;

  /** The code of a net-token that is written out. The codes of the numbers follow it. */
  private static final int WRITTEN_OUT = 1;

  private final MarkingLayout layout = new MarkingLayout();

  // A net-token has a number if and only if it was the first to come to its line.
  private final int[] hashByLine = new int[LINES];
  private final int[] numberByLine = new int[LINES];
  private final PackedToken[] numbered = new PackedToken[LINES];
  private int numbers;

  PackedToken pack(int slot, int[] marks) {
    return of(slot, layout.pack(marks));
  }

  PackedToken of(int slot, long[] marking) {
    long mixed = slot;
    for (long word : marking) {
      mixed = mix(mixed, word);
    }
    int line = line(mixed);
    int hash = hash(mixed);
    if (hashByLine[line] == 0) {
      numbered[numbers] = new PackedToken(slot, marking, numbers);
      numberByLine[line] = numbers++;
      hashByLine[line] = hash;
    }
    return hashByLine[line] == hash && numbered[numberByLine[line]].is(slot, marking)
        ? numbered[numberByLine[line]]
        : new PackedToken(slot, marking, PackedToken.UNNUMBERED);
  }

  private static long mix(long mixed, long word) {
    return HashCommon.mix(mixed * 0x2545F4914F6CDD1DL + word);
  }

  private static int line(long mixed) {
    return (int) mixed & (LINES - 1);
  }

  private static int hash(long mixed) {
    return (int) (mixed >>> Integer.SIZE) | 1;
  }

  /**
   * The marking of what a net-token of one word becomes by a step, if that is one word and is sure
   * to be written out; else a negative number. This is the common case of large net-tokens, and
   * makes no object.
   */
  long writtenOutAfter(PackedToken packed, EqualTokens token, ObjectStep step) {
    long word = layout.after(packed.marking[0], token.marks, step);
    long mixed = mix(packed.slot, word);
    int onLine = hashByLine[line(mixed)];
    return onLine == 0 || onLine == hash(mixed) ? -1 : word;
  }

  /** What a net-token becomes by a step of its net. */
  PackedToken after(PackedToken packed, EqualTokens token, ObjectStep step) {
    @Nullable PackedToken[] successors = packed.successors;
    PackedToken known = successors == null ? null : successors[step.index()];
    if (known != null) {
      return known;
    }
    PackedToken after = of(packed.slot, layout.after(packed.marking, token.marks, step));
    if (packed.number != PackedToken.UNNUMBERED) {
      successors = successors == null ? new PackedToken[token.net.size()] : successors;
      successors[step.index()] = after;
      packed.successors = successors;
    }
    return after;
  }

  /** The net-token with the same marks in another slot. */
  PackedToken move(PackedToken packed, int slot) {
    PackedToken moved = packed.moved;
    if (moved == null || moved.slot != slot) {
      moved = of(slot, packed.marking);
      packed.moved = moved.number == PackedToken.UNNUMBERED ? null : moved;
    }
    return moved;
  }

  /** The result holds until the next state is opened. */
  EqualTokens unpack(PackedToken packed, TokensOfOneNet pile, int count) {
    EqualTokens token = packed.unpacked;
    if (token == null) {
      token = new EqualTokens(pile.place, pile.net, marks(packed, pile.net.shape.places()), count);
      packed.unpacked = token;
    }
    token.count = count;
    return token;
  }

  /** Its marks on the places of its net, which are so many. */
  int[] marks(PackedToken packed, int places) {
    return packed.unpacked != null ? packed.unpacked.marks : layout.unpack(packed.marking, places);
  }

  /** The most words that {@link #write} takes. */
  static int maxWords(PackedToken token) {
    return token.marking.length + 2;
  }

  static void write(PackedToken token, BitWriter writer) {
    if (token.number != PackedToken.UNNUMBERED) {
      writer.writePositive(WRITTEN_OUT + 1 + token.number);
    } else {
      writer.writePositive(WRITTEN_OUT);
      writer.writePositive(token.slot + 1);
      writer.writeWords(token.marking);
    }
  }

  PackedToken read(BitReader reader) {
    int code = reader.readPositive();
    return code != WRITTEN_OUT
        ? numbered[code - WRITTEN_OUT - 1]
        : new PackedToken(reader.readPositive() - 1, reader.readWords(), PackedToken.UNNUMBERED);
  }
}
