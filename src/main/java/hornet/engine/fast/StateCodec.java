package hornet.engine.fast;

import hornet.base.LimitException;
import hornet.model.SystemPlace;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.BitSet;
import java.util.List;

/**
 * Packs states into keys. A key lists the distinct net-tokens in ascending order, each as three
 * numbers: its slot (net and system place), its marking, and its count. The truncated state is the
 * key without words.
 *
 * <p>One state is open at a time. A successor is described as changes to it, and written by copying
 * the bits between the changes, so it costs little however many tokens stay as they are.
 */
final class StateCodec {
  /** Three gamma codes of at most 61 bits. */
  private static final int MAX_ENTRY_WORDS = 3;

  private final SystemPlace[] places;
  private final Configuration state;
  private final NetTable nets = new NetTable();
  private final MarkingTable markings = new MarkingTable();
  private final BitSet netsSeen = new BitSet();
  private final BitReader source = new BitReader();
  private final BitWriter writer = new BitWriter();

  // The entries of the open state, and one more that is past all others. An identity is the slot
  // in the upper half and the marking in the lower.
  private long[] identities = {Long.MAX_VALUE};
  private int[] counts = {0};
  private int[] positions = {0};
  private int entries;

  // The changes so far, by ascending identity.
  private long[] changed = new long[4];
  private long[] changes = new long[4];
  private int pending;

  StateCodec(List<SystemPlace> places, Configuration state) {
    this.places = places.toArray(SystemPlace[]::new);
    this.state = state;
  }

  static boolean isTruncated(KeyList list, int key) {
    return list.length(key) == 0;
  }

  static void writeTruncated(KeyList into) {
    into.commit(0);
  }

  /** The distinct object nets in all the states that were opened. */
  int netsSeen() {
    return netsSeen.cardinality();
  }

  /** Unpacks a state, which is not the truncated one, into the configuration. */
  void open(KeyList list, int key) {
    state.clear();
    source.open(list, key);
    pending = 0;
    Pile pile = null;
    int slotOfPile = -1;
    for (entries = 0; source.hasMore(); entries++) {
      positions[entries] = source.position();
      int slot = source.readPositive() - 1;
      int marking = source.readPositive() - 1;
      int count = source.readPositive();
      if (pile == null || slot != slotOfPile) {
        pile = openPile(slot);
        slotOfPile = slot;
      }
      int[] marks = markings.marks(marking, pile.net.shape.places());
      Token token = new Token(pile.place, pile.net, marks, count);
      token.entry = entries;
      state.append(pile, token);
      addEntry(identity(slot, marking), count);
    }
    positions[entries] = source.position();
    identities[entries] = Long.MAX_VALUE;
  }

  private Pile openPile(int slot) {
    SystemPlace place = places[slot % places.length];
    int net = slot / places.length;
    if (!netsSeen.get(net) && !place.isBlack()) {
      netsSeen.set(net);
    }
    return state.open(place, nets.net(net));
  }

  private void addEntry(long identity, int count) {
    identities[entries] = identity;
    counts[entries] = count;
    if (entries + 1 == identities.length) {
      identities = LongArrays.forceCapacity(identities, 2 * entries + 2, entries + 1);
      counts = IntArrays.forceCapacity(counts, 2 * entries + 2, entries + 1);
      positions = IntArrays.forceCapacity(positions, 2 * entries + 2, entries + 1);
    }
  }

  /** Takes some of the open state's tokens. */
  void take(Token token, int times) {
    change(identities[token.entry], -times);
  }

  /** Makes one of the open state's tokens fire a transition of its net. */
  void fire(Token token, Step step) {
    long identity = identities[token.entry];
    change(identity, -1);
    change(identity(slotOf(identity), markings.after(markingOf(identity), token.marks, step)), 1);
  }

  void put(Token token) {
    change(identity(slot(token), markings.number(token.marks)), token.count);
  }

  /** Puts tokens that have the very marks of one in the open state. */
  void put(Token token, Token original) {
    change(identity(slot(token), markingOf(identities[original.entry])), token.count);
  }

  /** Writes the open state with the changes, and forgets them. */
  void write(KeyList into) {
    writer.begin(into, source.length() + MAX_ENTRY_WORDS * pending);
    int entry = 0;
    for (int i = 0; i < pending; i++) {
      int from = entry;
      while (identities[entry] < changed[i]) {
        entry++;
      }
      writer.copy(source, positions[from], positions[entry]);
      long count = changes[i] + (identities[entry] == changed[i] ? counts[entry++] : 0);
      if (count > 0) {
        writer.writePositive(slotOf(changed[i]) + 1);
        writer.writePositive(markingOf(changed[i]) + 1);
        writer.writePositive(Arcs.count(count));
      }
    }
    writer.copy(source, positions[entry], positions[entries]);
    writer.end(into);
    pending = 0;
  }

  private void change(long identity, int amount) {
    int index = pending;
    while (index > 0 && changed[index - 1] > identity) {
      index--;
    }
    if (index > 0 && changed[index - 1] == identity) {
      changes[index - 1] += amount;
      return;
    }
    if (pending == changed.length) {
      changed = LongArrays.grow(changed, pending + 1);
      changes = LongArrays.grow(changes, pending + 1);
    }
    for (int i = pending++; i > index; i--) {
      changed[i] = changed[i - 1];
      changes[i] = changes[i - 1];
    }
    changed[index] = identity;
    changes[index] = amount;
  }

  private int slot(Token token) {
    long slot = (long) nets.number(token.net) * places.length + token.place.index();
    if (slot >= Integer.MAX_VALUE) {
      throw new LimitException("the engine cannot number more than " + netsSeen() + " nets");
    }
    return (int) slot;
  }

  private static long identity(int slot, int marking) {
    return ((long) slot << Integer.SIZE) | marking;
  }

  private static int slotOf(long identity) {
    return (int) (identity >>> Integer.SIZE);
  }

  private static int markingOf(long identity) {
    return (int) identity;
  }
}
