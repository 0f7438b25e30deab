package hornet.chain.iterative;

import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.ScaledRates;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Where a closed block's runs spend their time, judged by one seeded run. It serves only to guess.
 */
final class OccupancySample {
  private static final int SAMPLES = 20_000;
  private static final int WARM_UP = 50_000;

  private OccupancySample() {}

  /** The indices that the run visits after a while, in ascending order and with repetitions. */
  static int[] visits(ComponentMatrix block, ScaledRates rates) {
    SplittableRandom random = new SplittableRandom(block.size());
    int[] visits = new int[Math.min(SAMPLES, block.size())];
    int index = 0;
    for (int step = -Math.min(WARM_UP, block.size()); step < visits.length; step++) {
      double left = random.nextDouble() * rates.leaving(block.state(index));
      int next = index;
      for (int edge = block.firstEdge(index); edge < block.endEdge(index) && left >= 0; edge++) {
        if (block.target(index, edge) != index) {
          next = block.target(index, edge);
          left -= rates.rounded(edge);
        }
      }
      index = next;
      visits[Math.max(step, 0)] = index;
    }
    Arrays.sort(visits);
    return visits;
  }

  /** The most frequent of some visits in ascending order. */
  static int mode(int[] visits) {
    int mode = visits[0];
    int count = 1;
    for (int i = 0; i + count < visits.length; i++) {
      while (i + count < visits.length && visits[i + count] == visits[i]) {
        mode = visits[i];
        count++;
      }
    }
    return mode;
  }
}
