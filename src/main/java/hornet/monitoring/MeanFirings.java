package hornet.monitoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How often each transition fires in a case, on average, under given rates. It works on the net's
 * reachability graph, and gives no answer where that is too large or a case takes too long to end.
 */
final class MeanFirings {
  private static final int MOST_MARKINGS = 50_000;
  private static final int MOST_MARKS = 10_000_000;
  private static final double NEGLIGIBLE = 1e-14;

  private record Edge(int transition, int target) {}

  private final List<List<Edge>> edges;

  /** The edges that all questions together may still follow: about a second's work. */
  private long budget = 100_000_000;

  private MeanFirings(List<List<Edge>> edges) {
    this.edges = edges;
  }

  /** For rates that are 0 exactly where these are. */
  static Optional<MeanFirings> of(WorkflowNet workflow, double[] rates) {
    int[] live = IntStream.range(0, rates.length).filter(t -> rates[t] > 0).toArray();
    List<WorkflowMarking> markings = new ArrayList<>(List.of(workflow.initialMarking()));
    Map<WorkflowMarking, Integer> numbers = new HashMap<>(Map.of(markings.get(0), 0));
    List<List<Edge>> edges = new ArrayList<>();
    while (edges.size() < markings.size()) {
      if (markings.size() > Math.min(MOST_MARKINGS, MOST_MARKS / workflow.placeCount())) {
        return Optional.empty();
      }
      WorkflowMarking marking = markings.get(edges.size());
      List<Edge> out = new ArrayList<>();
      for (int t : live) {
        if (workflow.enables(marking, t)) {
          WorkflowMarking next = workflow.fire(marking, t);
          int target = numbers.computeIfAbsent(next, key -> markings.size());
          if (target == markings.size()) {
            markings.add(next);
          }
          out.add(new Edge(t, target));
        }
      }
      edges.add(out);
    }
    return Optional.of(new MeanFirings(edges));
  }

  /** Pushes one case's probability through the graph until none of it is left on the way. */
  Optional<double[]> under(double[] rates) {
    double[] firings = new double[rates.length];
    double[] waiting = new double[edges.size()];
    waiting[0] = 1;
    while (Arrays.stream(waiting).sum() > NEGLIGIBLE) {
      if (budget < 0) {
        return Optional.empty();
      }
      for (int marking = 0; marking < waiting.length; marking++) {
        push(marking, rates, waiting, firings);
      }
    }
    return Optional.of(firings);
  }

  private void push(int marking, double[] rates, double[] waiting, double[] firings) {
    List<Edge> out = edges.get(marking);
    budget -= 1 + out.size();
    double total = 0;
    for (Edge edge : out) {
      total += rates[edge.transition];
    }
    double perRate = waiting[marking] / total;
    waiting[marking] = 0;
    for (Edge edge : out) {
      double flow = perRate * rates[edge.transition];
      firings[edge.transition] += flow;
      waiting[edge.target] += flow;
    }
  }
}
