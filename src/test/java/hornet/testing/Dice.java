package hornet.testing;

import java.util.List;
import java.util.Random;

/** Seeded choices. {@link Random} is specified to the bit, so every JDK makes the same ones. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds would otherwise begin with nearly the same numbers.
    random = new Random(seed * 0x9E3779B97F4A7C15L >>> 16);
  }

  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  <T> T among(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  String among(String... options) {
    return among(List.of(options));
  }

  /** The text once in so many times, and otherwise nothing. */
  String oneIn(int times, String text) {
    return oneIn(times) ? text : "";
  }

  /** A positive number, in one of the ways to write one. */
  String rate() {
    return among("2", "3", "5", "0.5", "1.25", "1/3", "2/7", "c", "c + 1", "2e-1");
  }
}
