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
  private final SystemPlace[] places;
  private final MutableState state;
  private final NetTable nets;
  private final TokenCodec tokens = new TokenCodec();
  private final BitSet netsSeen = new BitSet();
  private final BitReader source = new BitReader();
  private final BitWriter writer = new BitWriter();

  // The entries of the open state, and one more that is past all others.
  private PackedToken[] held = {PackedToken.LAST};
  private int[] counts = {0};
  private int[] positions = {0};
  private int entries;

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
      addEntry(packed, count);
    }
    positions[entries] = source.position();
    held[entries] = PackedToken.LAST;
  }

  private TokensOfOneNet openPile(int slot) {
    SystemPlace place = places[slot % places.length];
    int net = slot / places.length;
    if (!netsSeen.get(net) && !place.isBlack()) {
      netsSeen.set(net);
    }
    return state.open(place, nets.net(net));
  }

  private void addEntry(PackedToken token, int count) {
    held[entries] = token;
    counts[entries] = count;
    if (entries + 1 == held.length) {
      held = Arrays.copyOf(held, 2 * held.length);
      counts = Arrays.copyOf(counts, held.length);
      positions = Arrays.copyOf(positions, held.length);
    }
  }

  /** Takes some of the open state's tokens. */
  public void take(EqualTokens token, int times) {
    change(held[token.entry], -times);
  }

  /** Writes the open state, without other changes, after one of its tokens has taken a step. */
  public void writeAfter(EqualTokens token, ObjectStep step, KeyList into) {
    int entry = token.entry;
    PackedToken before = held[entry];
    long marking =
        orbits == null && isAloneInSlot(entry) ? tokens.writtenOutAfter(before, token, step) : -1;
    if (marking >= 0) { // it keeps its position and its slot, so only the marking is written anew
      writer.begin(into, source.length() + 1);
      writer.copy(source, 0, positions[entry] + TokenCodec.bitsBeforeMarking(before));
      writer.writeWord(marking);
      writer.copy(source, positions[entry + 1] - 1, positions[entries]); // from its count of 1 on
      writer.end(into);
      return;
    }
    take(token, 1);
    PackedToken after = tokens.after(before, token, step);
    change(orbits == null ? after : orbits.kept(after, step), 1);
    write(into);
  }

  private boolean isAloneInSlot(int entry) {
    int slot = held[entry].slot;
    return counts[entry] == 1
        && held[entry + 1].slot != slot
        && (entry == 0 || held[entry - 1].slot != slot);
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
