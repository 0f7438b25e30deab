package hornet.report.draw;

import hornet.report.draw.Diagram.Arc;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order of a diagram's nodes, in which most arcs point forwards. A node that only leads back is
 * put between its neighbours, as people draw it, and not beyond them with a long way home.
 */
final class NodeOrder {
  /** By how many arcs one side of a place may outnumber the other. */
  private static final int CROWD = 3;

  private final Diagram diagram;
  private final double[] ranks;
  private final BitSet seen = new BitSet();
  private int unranked;

  NodeOrder(Diagram diagram) {
    this.diagram = diagram;
    this.unranked = diagram.nodes().size();
    this.ranks = new double[unranked];
    if (diagram.nodes().stream().anyMatch(node -> node.shape().isPlace())) {
      IntStream.range(0, ranks.length).forEach(this::visit);
      double[] searched = ranks.clone();
      IntStream.range(0, ranks.length).forEach(node -> pullBack(node, searched));
      IntStream.range(0, ranks.length).forEach(this::balance);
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

  /** Moves transitions that touch only this place to its other side, while one side is crowded. */
  private void balance(int node) {
    List<Integer> around = neighbours(node);
    for (int loop : around) {
      long after = around.stream().filter(other -> ranks[other] > ranks[node]).count();
      if (diagram.nodes().get(node).shape().isPlace()
          && after > around.size() - after + CROWD
          && neighbours(loop).stream().allMatch(other -> other == node)
          && successors(node).contains(loop)
          && successors(loop).contains(node)) {
        ranks[loop] = ranks[node] - 0.25;
      }
    }
  }

  /** The other end of each arc at a node. */
  private List<Integer> neighbours(int node) {
    return diagram.arcs().stream()
        .filter(arc -> arc.touches(node))
        .map(arc -> arc.from() + arc.to() - node)
        .toList();
  }

  private List<Integer> successors(int node) {
    return diagram.arcs().stream()
        .filter(arc -> arc.from() == node || (arc.isTwoWay() && arc.to() == node))
        .map(arc -> arc.from() == node ? arc.to() : arc.from())
        .toList();
  }
}
