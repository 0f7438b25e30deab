package hornet.engine.fast.packing;

import hornet.base.LimitException;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.state.MutableState;
import hornet.engine.fast.state.TokensOfOneNet;
import hornet.model.Net;
import hornet.model.SystemPlace;
import hornet.symmetry.ModelSymmetry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Packs states into keys. A key lists the distinct net-tokens in ascending order, each with its
 * count. The truncated state is the key without words.
 *
 * <p>One state is open at a time. A successor is described as changes to it, and written by copying
 * the bits between the changes, so it costs little however many tokens stay as they are.
 */
public final class StateCodec {
  private static final int KEPT_PILES = 1 << 10;

  private final SystemPlace[] places;
  private final MutableState state;
  private final NetTable nets;
  private final TokenCodec tokens = new TokenCodec();
  private final BitSet netsSeen = new BitSet();
  private final BitReader source = new BitReader();
  private final BitWriter writer = new BitWriter();

  // The piles of earlier states, by the low digits of their slots, to be filled again.
  private final @Nullable TokensOfOneNet[] piles = new TokensOfOneNet[KEPT_PILES];
  private final int[] pileSlots = new int[KEPT_PILES];

  // The entries of the open state, and one more that is past all others.
  private PackedToken[] held = {PackedToken.LAST};
  private int[] counts = {0};
  private int[] positions = {0};
  private int entries;

  /**
   * By entry: where its marking starts, if that is one word written out and the only one in its
   * slot, so that a step just flips some of its bits; else -1.
   */
  private int[] loneMarkings = {-1};

  // The changes so far, in the order of their net-tokens.
  private PackedToken[] changed = new PackedToken[4];
  private long[] changes = new long[4];
  private int pending;

  // Under a symmetry: what it makes of tokens, and the entries of a whole successor.
  private @Nullable OrbitTokens orbits;
  private PackedToken[] merged = new PackedToken[0];
  private int[] mergedCounts = new int[0];

  public StateCodec(List<SystemPlace> places, MutableState state, NetTable nets) {
    this.nets = nets;
    this.places = places.toArray(SystemPlace[]::new);
    this.state = state;
  }

  /** From now on, each state is written as the representative of its orbit. */
  public void keepRepresentatives(ModelSymmetry symmetry, Function<Net, RatedNet> splitter) {
    orbits = new OrbitTokens(symmetry, List.of(places), nets, tokens, splitter);
  }

  public static boolean isTruncated(KeyList list, int key) {
    return list.length(key) == 0;
  }

  public static void writeTruncated(KeyList into) {
    into.commit(0);
  }

  public void forgetNets() {
    netsSeen.clear();
    Arrays.fill(piles, null);
  }

  /** The distinct object nets in the states that were opened since they were last forgotten. */
  public int netsSeen() {
    return netsSeen.cardinality();
  }

  /** Unpacks a state, which is not the truncated one, into the mutable state. */
  public void open(KeyList list, int key) {
    state.clear();
    source.open(list, key);
    pending = 0;
    TokensOfOneNet pile = null;
    for (entries = 0; source.hasMore(); entries++) {
      positions[entries] = source.position();
      PackedToken packed = tokens.read(source);
      int count = source.readPositive();
      if (pile == null || packed.slot != held[entries - 1].slot) {
        pile = openPile(packed.slot);
      }
      EqualTokens token = tokens.unpack(packed, pile, count);
      token.entry = entries;
      state.append(pile, token);
      noteMarking(packed, pile);
      addEntry(packed, count);
    }
    positions[entries] = source.position();
    held[entries] = PackedToken.LAST;
  }

  private TokensOfOneNet openPile(int slot) {
    int line = slot % KEPT_PILES;
    TokensOfOneNet pile = piles[line];
    if (pile == null || pileSlots[line] != slot) {
      pile = new TokensOfOneNet(places[slot % places.length], nets.net(slot / places.length));
      if (!pile.place.isBlack()) {
        netsSeen.set(slot / places.length);
      }
      piles[line] = pile;
      pileSlots[line] = slot;
    }
    return state.open(pile);
  }

  private void noteMarking(PackedToken token, TokensOfOneNet pile) {
    boolean isLone =
        pile.size() == 1 && token.number == PackedToken.UNNUMBERED && token.marking.length == 1;
    // It ends before the one bit that says "once".
    loneMarkings[entries] =
        isLone ? source.position() - 1 - Byte.SIZE * BitWriter.bytes(token.marking[0]) : -1;
    if (pile.distinct() == 2) {
      loneMarkings[entries - 1] = -1;
    }
  }

  private void addEntry(PackedToken token, int count) {
    held[entries] = token;
    counts[entries] = count;
    if (entries + 1 == held.length) {
      held = Arrays.copyOf(held, 2 * held.length);
      counts = Arrays.copyOf(counts, held.length);
      positions = Arrays.copyOf(positions, held.length);
      loneMarkings = Arrays.copyOf(loneMarkings, held.length);
    }
  }

  /** Takes some of the open state's tokens. */
  public void take(EqualTokens token, int times) {
    change(held[token.entry], -times);
  }

  /** Writes the open state, without other changes, after one of its tokens has taken a step. */
  public void writeAfter(EqualTokens token, ObjectStep step, KeyList into) {
    PackedToken before = held[token.entry];
    int position = loneMarkings[token.entry];
    if (position >= 0 && (orbits == null || orbits.ignores(before, step))) {
      long marking = tokens.writtenOutAfter(before, token, step);
      if (marking >= 0 && BitWriter.bytes(marking) == BitWriter.bytes(before.marking[0])) {
        source.copyWithFlips(into, position, marking ^ before.marking[0]);
        return;
      }
    }
    take(token, 1);
    PackedToken after = tokens.after(before, token, step);
    change(orbits == null ? after : orbits.kept(after, step), 1);
    write(into);
  }

  public void put(EqualTokens token) {
    add(tokens.pack(slot(token), token.marks), token.count);
  }

  /** Puts tokens that have the very marks of one in the open state. */
  public void put(EqualTokens token, EqualTokens original) {
    add(tokens.move(held[original.entry], slot(token)), token.count);
  }

  /** Writes the open state with the changes, and forgets them. */
  public void write(KeyList into) {
    if (orbits != null && orbits.renamesStates()) {
      writeRenamed(into, orbits);
      return;
    }
    int maxWords = source.length();
    for (int i = 0; i < pending; i++) {
      maxWords += TokenCodec.maxWords(changed[i]) + 1;
    }
    writer.begin(into, maxWords);
    int entry = 0;
    for (int i = 0; i < pending; i++) {
      int from = entry;
      int order = held[entry].order(changed[i]);
      while (order < 0) {
        order = held[++entry].order(changed[i]);
      }
      writer.copy(source, positions[from], positions[entry]);
      long count = changes[i] + (order == 0 ? counts[entry++] : 0);
      if (count > 0) {
        TokenCodec.write(changed[i], writer);
        writer.writePositive(PlaceWeights.count(count));
      }
    }
    writer.copy(source, positions[entry], positions[entries]);
    writer.end(into);
    pending = 0;
  }

  private void writeRenamed(KeyList into, OrbitTokens renaming) {
    if (merged.length < entries + pending) {
      merged = new PackedToken[2 * (entries + pending)];
      mergedCounts = new int[merged.length];
    }
    int size = 0;
    for (int entry = 0, i = 0; entry < entries || i < pending; ) {
      int order = i == pending ? -1 : held[entry].order(changed[i]);
      merged[size] = order <= 0 ? held[entry] : changed[i];
      long count = (order <= 0 ? counts[entry++] : 0) + (order >= 0 ? changes[i++] : 0);
      mergedCounts[size] = PlaceWeights.count(count);
      size += count > 0 ? 1 : 0;
    }
    renaming.rename(merged, mergedCounts, size);
    int maxWords = 0;
    for (int i = 0; i < size; i++) {
      maxWords += TokenCodec.maxWords(merged[i]) + 1;
    }
    writer.begin(into, maxWords);
    for (int i = 0; i < size; i++) {
      TokenCodec.write(merged[i], writer);
      writer.writePositive(mergedCounts[i]);
    }
    writer.end(into);
    pending = 0;
  }

  private void add(PackedToken token, int count) {
    change(orbits == null ? token : orbits.kept(token), count);
  }

  private void change(PackedToken token, int amount) {
    int index = pending;
    for (; index > 0; index--) {
      int order = changed[index - 1].order(token);
      if (order == 0) {
        changes[index - 1] += amount;
        return;
      }
      if (order < 0) {
        break;
      }
    }
    if (pending == changed.length) {
      changed = Arrays.copyOf(changed, 2 * pending);
      changes = Arrays.copyOf(changes, 2 * pending);
    }
    for (int i = pending++; i > index; i--) {
      changed[i] = changed[i - 1];
      changes[i] = changes[i - 1];
    }
    changed[index] = token;
    changes[index] = amount;
  }

  private int slot(EqualTokens token) {
    return slot(nets.number(token.net), token.place.index(), places.length);
  }

  static int slot(int net, int place, int places) {
    long slot = (long) net * places + place;
    if (slot >= Integer.MAX_VALUE) {
      throw new LimitException("the engine cannot number more than " + net + " nets");
    }
    return (int) slot;
  }
}
