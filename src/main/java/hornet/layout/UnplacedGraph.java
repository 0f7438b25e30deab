package hornet.layout;

import java.util.List;

/**
 * A directed graph to be laid out. Loops and parallel edges are allowed. Cycles are opened depth
 * first in the order of the nodes, so the node that should lead is best listed first.
 */
public record UnplacedGraph(List<Node> nodes, List<Edge> edges) {
  /** A node, with room for a caption: below it, or to its right if the edges point down. */
  public record Node(Size body, Size caption) {}

  /** An edge between the nodes at two indices, with room for a label beside it. */
  public record Edge(int from, int to, Size label) {}

  public UnplacedGraph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }
}
