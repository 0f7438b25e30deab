package hornet.engine.fast.packing;

import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.PlaceWeights;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Packs markings into words, of which the last is not zero unless it is the only one. A marking is
 * a vector here, whose places only its net knows, so all nets share the layout. Each binary digit
 * of each place gets its bit when a marking first needs it: markings are as short as their counts
 * allow, and those packed earlier stay valid.
 */
final class MarkingLayout {
  private static final int TABLED_DIGITS = 6;

  /** By {@code 32 * place + digit}: its bit plus one, or 0 if it has none yet. */
  private int[] bitOfDigit = new int[0];

  private int[] digitOfBit = new int[0];
  private int bits;

  /** By place and set of low digits: their bits, or 0 unless all of them lie among the first 63. */
  private final long[] bitsOfDigits = new long[Long.SIZE << TABLED_DIGITS];

  long[] pack(int[] marks) {
    long[] words = new long[1];
    for (int place = 0; place < marks.length; place++) {
      words = flip(words, place, marks[place]);
    }
    return words;
  }

  /** The packed marking after a step, which touches only the bits of the step's places. */
  long[] after(long[] packed, int[] marks, ObjectStep step) {
    long[] words = packed.length == 1 ? new long[] {packed[0]} : packed.clone();
    PlaceWeights change = step.change();
    for (int i = 0; i < change.places.length; i++) {
      int before = marks[change.places[i]];
      words =
          flip(
              words,
              change.places[i],
              before ^ PlaceWeights.count((long) before + change.weights[i]));
    }
    int length = words.length;
    while (length > 1 && words[length - 1] == 0) {
      length--;
    }
    return length == words.length ? words : Arrays.copyOf(words, length);
  }

  /** The same for a marking of one word; negative if it may not fit 63 bits afterwards. */
  long after(long packed, int[] marks, ObjectStep step) {
    int[] places = step.change().places;
    int[] weights = step.change().weights;
    long word = packed;
    long unknown = packed;
    for (int i = 0; i < places.length; i++) {
      int place = places[i];
      int digits = marks[place] ^ (marks[place] + weights[i]);
      if (digits >>> TABLED_DIGITS != 0 || place >= Long.SIZE) {
        return -1;
      }
      long bits = bitsOfDigits[(place << TABLED_DIGITS) + digits];
      word ^= bits;
      unknown |= bits - 1;
    }
    return word | (unknown & Long.MIN_VALUE);
  }

  int[] unpack(long[] packed, int places) {
    int[] marks = new int[places];
    for (int i = 0; i < packed.length; i++) {
      for (long word = packed[i]; word != 0; word &= word - 1) {
        int digit = digitOfBit[Long.SIZE * i + Long.numberOfTrailingZeros(word)];
        marks[digit >>> 5] |= 1 << digit;
      }
    }
    return marks;
  }

  /** Flips those digits of a place, in the same array if it is long enough. */
  private long[] flip(long[] packed, int place, int digits) {
    long[] words = packed;
    for (int left = digits; left != 0; left &= left - 1) {
      int digit = Integer.SIZE * place + Integer.numberOfTrailingZeros(left);
      int bit = digit < bitOfDigit.length ? bitOfDigit[digit] - 1 : -1;
      if (bit < 0) {
        bit = allocate(digit);
      }
      int word = bit >>> 6;
      if (word >= words.length) {
        words = Arrays.copyOf(words, word + 1);
      }
      words[word] ^= 1L << bit;
    }
    return words;
  }

  private int allocate(int digit) {
    digitOfBit = IntArrays.grow(digitOfBit, bits + 1);
    bitOfDigit = IntArrays.grow(bitOfDigit, digit + 1);
    digitOfBit[bits] = digit;
    bitOfDigit[digit] = bits + 1;
    if (bits < Long.SIZE - 1
        && digit / Integer.SIZE < Long.SIZE
        && digit % Integer.SIZE < TABLED_DIGITS) {
      tabulate(digit / Integer.SIZE, 1 << digit, 1L << bits);
    }
    return bits++;
  }

  private void tabulate(int place, int digit, long bit) {
    int row = place << TABLED_DIGITS;
    for (int others = 0; others < 1 << TABLED_DIGITS; others++) {
      if ((others & digit) == 0 && (others == 0 || bitsOfDigits[row + others] != 0)) {
        bitsOfDigits[row + others + digit] = bitsOfDigits[row + others] | bit;
      }
    }
  }
}
