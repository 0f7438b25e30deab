package hornet.engine.fast;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers markings. A marking is a vector here, whose places only its net knows, so all nets share
 * the table. Each binary digit of each place gets its bit in the key when a marking first needs it:
 * keys are as short as the markings allow, and older keys stay valid.
 */
final class MarkingTable {
  private static final int CACHED = 1 << 10;

  private final KeyTable keys = new KeyTable();

  /** By {@code 32 * place + digit}: its bit in the key plus one, or 0 if it has none yet. */
  private int[] bitOfDigit = new int[0];

  private final IntArrayList digitOfBit = new IntArrayList();

  private final KeyList stored = new KeyList();
  private long[] key = new long[1];

  private final int[] cachedNumbers = new int[CACHED];
  private final int[] @Nullable [] cachedMarks = new int[CACHED][];

  int number(int[] marks) {
    Arrays.fill(key, 0);
    for (int place = 0; place < marks.length; place++) {
      flip(place, marks[place]);
    }
    return numberKey();
  }

  /** The number of the marking after a step, which touches only the bits of the step's places. */
  int after(int number, int[] marks, Step step) {
    load(number);
    int length = stored.length(0);
    for (int i = 0; i < key.length; i++) {
      key[i] = i < length ? stored.words[i] : 0;
    }
    Arcs change = step.change();
    for (int i = 0; i < change.places.length; i++) {
      int before = marks[change.places[i]];
      flip(change.places[i], before ^ Arcs.count((long) before + change.weights[i]));
    }
    return numberKey();
  }

  /** The marking as a net with so many places has it. */
  int[] marks(int number, int places) {
    int line = (31 * number + places) & (CACHED - 1);
    int[] marks = cachedMarks[line];
    if (marks == null || cachedNumbers[line] != number || marks.length != places) {
      marks = unpack(number, places);
      cachedMarks[line] = marks;
      cachedNumbers[line] = number;
    }
    return marks;
  }

  private int[] unpack(int number, int places) {
    load(number);
    int[] marks = new int[places];
    for (int i = 0; i < stored.length(0); i++) {
      for (long word = stored.words[i]; word != 0; word &= word - 1) {
        int digit = digitOfBit.getInt(Long.SIZE * i + Long.numberOfTrailingZeros(word));
        marks[digit / Integer.SIZE] |= 1 << (digit % Integer.SIZE);
      }
    }
    return marks;
  }

  private void load(int number) {
    stored.clear();
    keys.copy(number, stored);
  }

  private void flip(int place, int digits) {
    for (int left = digits; left != 0; left &= left - 1) {
      int digit = Integer.SIZE * place + Integer.numberOfTrailingZeros(left);
      int bit = digit < bitOfDigit.length ? bitOfDigit[digit] - 1 : -1;
      if (bit < 0) {
        bit = allocate(digit);
      }
      key[bit / Long.SIZE] ^= 1L << bit;
    }
  }

  private int allocate(int digit) {
    int bit = digitOfBit.size();
    digitOfBit.add(digit);
    bitOfDigit = IntArrays.grow(bitOfDigit, digit + 1);
    bitOfDigit[digit] = bit + 1;
    key = LongArrays.ensureCapacity(key, bit / Long.SIZE + 1);
    return bit;
  }

  private int numberKey() {
    int length = key.length;
    while (length > 1 && key[length - 1] == 0) {
      length--;
    }
    return keys.number(key, 0, length);
  }
}
