package hornet.engine.fast.packing;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The packed structures, at sizes that the reference engine is too slow to judge. */
class PackingTest {
  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void aKeyTableNumbersKeysOfEveryLengthLikeAMap() {
    KeyList keys = new KeyList();
    for (int key = 0; key < 60_000; key++) {
      int length = key % 5_000 == 0 ? random.nextInt(2_000, 20_000) : random.nextInt(4);
      int start = keys.reserve(length);
      Arrays.fill(keys.words, start, start + length, random.nextLong(-10_000, 10_000));
      keys.commit(length);
    }
    KeyTable table = new KeyTable();
    int[] numbers = new int[keys.size()];
    table.numberAll(keys, numbers);
    Map<LongList, Integer> expected = new HashMap<>();
    KeyList copies = new KeyList();
    for (int key = 0; key < keys.size(); key++) {
      expected.putIfAbsent(words(keys, key), expected.size());
      table.copy(numbers[key], copies);
      assertThat(numbers[key]).isEqualTo(expected.get(words(keys, key)));
      assertThat(words(copies, key).equals(words(keys, key))).isTrue();
    }
  }

  @Test
  void netTokensComeBackAsTheyWereWrittenWithOrWithoutANumber() {
    TokenCodec codec = new TokenCodec();
    MarkingLayout layout = new MarkingLayout(); // sees the same markings, so packs them alike
    List<int[]> markings = new ArrayList<>();
    KeyList keys = new KeyList();
    BitWriter writer = new BitWriter();
    writer.begin(keys, 200_000);
    for (int slot = 0; slot < 10_000; slot++) {
      int[] marks = new int[random.nextInt(9)];
      Arrays.setAll(marks, place -> random.nextInt() >>> random.nextInt(1, 32));
      markings.add(marks);
      layout.pack(marks);
      TokenCodec.write(codec.pack(slot * 200_000, marks), writer);
    }
    writer.end(keys);
    BitReader reader = new BitReader();
    reader.open(keys, 0);
    for (int slot = 0; slot < markings.size(); slot++) {
      PackedToken token = codec.read(reader);
      int[] marks = markings.get(slot);
      assertThat(layout.unpack(token.marking, marks.length)).isEqualTo(marks);
      assertThat(token.order(codec.pack(slot * 200_000, marks))).isZero();
    }
    assertThat(reader.hasMore()).isFalse();
  }

  private static LongList words(KeyList keys, int key) {
    return LongList.of(Arrays.copyOfRange(keys.words, keys.start(key), keys.start(key + 1)));
  }
}
