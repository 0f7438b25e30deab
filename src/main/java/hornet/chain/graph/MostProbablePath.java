package hornet.chain.graph;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WideRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of firings from the start that no other to the goal beats in probability.
 *
 * @param states from an initial one to the first in the goal
 * @param probability that the chain starts in the first and goes on with these firings, whenever
 *     they happen
 */
public record MostProbablePath(List<Integer> states, ProvenValue probability) {
  /** A way to a state. Of equally probable ones the shortest goes first. */
  private static final class Walk {
    static final Comparator<Walk> BEST_FIRST =
        Comparator.<Walk, WideFloat>comparing(walk -> walk.probability, Comparator.reverseOrder())
            .thenComparingInt(walk -> walk.steps)
            .thenComparingInt(walk -> walk.state);

    final int state;
    final int steps;
    final WideFloat probability;
    final @Nullable Walk before;

    Walk(int state, WideFloat probability, @Nullable Walk before) {
      this.state = state;
      this.steps = before == null ? 0 : before.steps + 1;
      this.probability = probability;
      this.before = before;
    }
  }

  public MostProbablePath {
    states = List.copyOf(states);
  }

  /**
   * Dijkstra's search through the {@code stay} states. Under a limit on the steps, a state is
   * visited again by a less probable walk only if that is shorter.
   */
  public static Optional<MostProbablePath> find(
      MarkovChain chain, BitSet stay, BitSet goal, int maxSteps) {
    boolean countsSteps = maxSteps < chain.size();
    int[] fewestSteps = new int[chain.size()];
    Arrays.fill(fewestSteps, Integer.MAX_VALUE);
    WideRates rates = new WideRates(chain);
    PriorityQueue<Walk> queue = new PriorityQueue<>(Walk.BEST_FIRST);
    chain
        .start()
        .probabilities()
        .forEach((state, chance) -> queue.add(new Walk(state, WideFloat.of(chance), null)));
    while (!queue.isEmpty()) {
      Walk walk = queue.remove();
      int state = walk.state;
      if (goal.get(state)) {
        return Optional.of(along(walk));
      }
      if (walk.steps >= Math.min(maxSteps, fewestSteps[state]) || !stay.get(state)) {
        continue;
      }
      fewestSteps[state] = countsSteps ? walk.steps : 0;
      Rational exitRate = chain.exitRate(state);
      for (int edge = chain.rowStart(state); edge < chain.rowEnd(state); edge++) {
        if (walk.steps + 1 < fewestSteps[chain.target(edge)]) {
          WideFloat step = rates.of(edge).divide(rates.round(exitRate));
          queue.add(new Walk(chain.target(edge), walk.probability.multiply(step), walk));
        }
      }
    }
    return Optional.empty();
  }

  private static MostProbablePath along(Walk last) {
    List<Integer> states = new ArrayList<>();
    for (Walk walk = last; walk != null; walk = walk.before) {
      states.add(walk.state);
    }
    Collections.reverse(states);
    return new MostProbablePath(
        states, ProvenValue.around(last.probability, 8.0 * (last.steps + 1) * WideFloat.ROUNDING));
  }
}
