package hornet.report.draw;

import hornet.report.draw.Diagram.Arc;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order of a diagram's nodes, in which most arcs point forwards. A node that only leads back is
 * put between its neighbours, as people draw it, and not beyond them with a long way home.
 */
final class Flow {
  private final Diagram diagram;
  private final double[] ranks;
  private final BitSet seen = new BitSet();
  private int unranked;

  Flow(Diagram diagram) {
    this.diagram = diagram;
    this.unranked = diagram.nodes().size();
    this.ranks = new double[unranked];
    if (diagram.nodes().stream().anyMatch(node -> node.shape().isPlace())) {
      IntStream.range(0, ranks.length).forEach(this::visit);
      double[] searched = ranks.clone();
      IntStream.range(0, ranks.length).forEach(node -> pullBack(node, searched));
    } else {
      // States are numbered breadth first, which is how a chain reads best.
      IntStream.range(0, ranks.length).forEach(state -> ranks[state] = state);
    }
  }

  boolean isBackward(Arc arc) {
    return ranks[arc.from()] > ranks[arc.to()];
  }

  /** Ranks the nodes in reverse postorder. */
  private void visit(int node) {
    if (!seen.get(node)) {
      seen.set(node);
      successors(node).forEach(this::visit);
      ranks[node] = --unranked;
    }
  }

  private void pullBack(int node, double[] searched) {
    List<Integer> next = successors(node);
    if (!next.isEmpty() && next.stream().allMatch(other -> searched[other] < searched[node])) {
      ranks[node] = next.stream().mapToDouble(other -> searched[other]).min().orElseThrow() + 0.5;
    }
  }

  private List<Integer> successors(int node) {
    return diagram.arcs().stream()
        .filter(arc -> arc.from() == node || (arc.isTwoWay() && arc.to() == node))
        .map(arc -> arc.from() == node ? arc.to() : arc.from())
        .toList();
  }
}
