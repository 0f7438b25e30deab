package hornet.engine.fast.walk;

import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/**
 * Draws counts at a cost that hardly grows with them. Commons Statistics has the distributions, but
 * samples them slowly.
 */
final class DiscreteSamplers {
  /** Up to this many trials, tossing coins 64 at a time beats inverting the distribution. */
  private static final int MAX_TOSSED = 1 << 17;

  private DiscreteSamplers() {}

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

  /**
   * How many of the wanted ones are among those drawn without replacement. It adds up the
   * probabilities from the mode outwards, for a few standard deviations.
   */
  static int hypergeometric(int all, int wanted, int drawn, RandomGenerator random) {
    int others = all - wanted;
    int mode = (int) ((drawn + 1L) * (wanted + 1L) / (all + 2L));
    double below = HypergeometricDistribution.of(all, wanted, drawn).probability(mode);
    double above = below;
    double left = random.nextDouble() - below;
    int result = mode;
    for (int distance = 0; left >= 0 && below + above > Double.MIN_NORMAL; distance++) {
      double high = (double) mode + distance;
      above *= (wanted - high) * (drawn - high) / ((high + 1) * (others - drawn + high + 1));
      left -= above;
      if (left < 0) {
        return mode + distance + 1;
      }
      double low = (double) mode - distance;
      below *= low * (others - drawn + low) / ((wanted - low + 1) * (drawn - low + 1));
      left -= below;
      result = left < 0 ? mode - distance - 1 : mode;
    }
    return result;
  }
}
