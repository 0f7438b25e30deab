package hornet.engine.tangible;

import hornet.base.Rational;
import hornet.engine.ExplorationOptions;
import hornet.model.Model;
import hornet.model.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The probabilities of the steps of one path, without exploring anything beside it. */
public final class StepProbabilities {
  private StepProbabilities() {}

  /**
   * First that of starting in the path's first state, then that of each step.
   *
   * @param graph one of which only the initial state has been found
   */
  public static List<Rational> along(List<State> path, Model model, ReachabilityGraph graph) {
    ExplorationOptions limits = ExplorationOptions.defaults().withMaxStates(1);
    TracedGraph traced = new TracedGraph(model, graph, limits);
    VanishingElimination arrivals =
        VanishingElimination.ofArrivals(traced, ExplorationOptions.DEFAULT_MAX_STATES);
    List<Rational> probabilities = new ArrayList<>();
    int current = -1;
    for (State next : path) {
      SparseVector row =
          arrivals.beyond(current < 0 ? SparseVector.of(0, Rational.ONE) : traced.rates(current));
      int entry =
          IntStream.range(0, row.size())
              .filter(i -> graph.state(row.index(i)).equals(next))
              .findFirst()
              .orElseThrow();
      probabilities.add(row.value(entry).divide(row.sum()));
      current = row.index(entry);
    }
    return probabilities;
  }
}
