package hornet.engine.fast.walk;

import hornet.engine.fast.firing.EnabledPick;
import hornet.engine.fast.firing.MarkDestinations;
import hornet.engine.fast.state.EqualTokens;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Samples the sharing out of marks, at a cost that hardly grows with their number. */
final class MarkSampler {
  /** Up to this many trials, tossing coins 64 at a time beats inverting the distribution. */
  private static final int MAX_TOSSED = 1 << 17;

  private MarkSampler() {}

  /** The net-tokens that a match makes. They take their share one after another. */
  static List<EqualTokens> share(EnabledPick match, RandomGenerator random) {
    List<EqualTokens> outputs = match.uncontested();
    if (!match.splits()) {
      return outputs;
    }
    MarkDestinations homes = match.event.instance.homes();
    int[] left = match.pool.clone();
    long[] takers = new long[left.length];
    for (int place : homes.contested) {
      takers[place] = homes.takers(place);
    }
    List<EqualTokens> made = new ArrayList<>();
    for (int output = 0; output < outputs.size(); output++) {
      EqualTokens bare = outputs.get(output);
      int copies = bare.count;
      for (; copies > 0 && anyFor(output, homes, left); copies--) {
        made.add(bare.with(takeShare(bare.marks, output, homes, left, takers, random), 1));
      }
      if (copies > 0) {
        made.add(bare.with(bare.marks, copies));
      }
    }
    return made;
  }

  private static boolean anyFor(int output, MarkDestinations homes, int[] left) {
    for (int place : homes.contested) {
      if (left[place] > 0 && homes.local(output, place) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static int[] takeShare(
      int[] bare,
      int output,
      MarkDestinations homes,
      int[] left,
      long[] takers,
      RandomGenerator random) {
    int[] marks = bare.clone();
    for (int place : homes.contested) {
      int local = homes.local(output, place);
      if (local >= 0) {
        marks[local] = binomial(left[place], takers[place]--, random);
        left[place] -= marks[local];
      }
    }
    return marks;
  }

  /**
   * How many of the trials succeed, each with one chance in so many. A trial succeeds if a uniform
   * number is below that chance, and each binary digit settles this for about half of them.
   */
  static int binomial(int trials, long oneIn, RandomGenerator random) {
    if (oneIn == 1) {
      return trials;
    }
    if (trials > MAX_TOSSED) {
      return BinomialDistribution.of(trials, 1.0 / oneIn)
          .inverseCumulativeProbability(random.nextDouble());
    }
    int successes = 0;
    int open = trials;
    for (long remainder = 1; open > 0 && remainder > 0; remainder = 2 * remainder % oneIn) {
      int settled = heads(open, random);
      successes += 2 * remainder >= oneIn ? settled : 0;
      open -= settled;
    }
    return successes;
  }

  private static int heads(int coins, RandomGenerator random) {
    int heads = 0;
    for (int left = coins; left > 0; left -= Long.SIZE) {
      heads += Long.bitCount(random.nextLong() >>> Math.max(0, Long.SIZE - left));
    }
    return heads;
  }
}
