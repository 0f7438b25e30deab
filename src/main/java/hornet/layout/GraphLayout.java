package hornet.layout;

import java.util.List;

/**
 * Where a graph's nodes and edges go, at their indices in the {@link UnplacedGraph}. No two bodies,
 * captions or labels overlap, and all lie between the origin and the size.
 */
public record GraphLayout(Size size, List<Node> nodes, List<Edge> edges) {
  /** The way in which most edges point. */
  public enum Direction {
    RIGHT,
    DOWN
  }

  /** A placed node. */
  public record Node(BoundingBox body, BoundingBox caption) {}

  /** A placed edge: a polyline from the border of one body to that of the other. */
  public record Edge(List<Point> route, BoundingBox label) {
    public Edge {
      route = List.copyOf(route);
    }
  }

  public GraphLayout {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
  }

  /**
   * Lays a graph out in layers. The same graph always gets the same layout. A few hundred edges
   * take a second or so, and the time grows faster than their number.
   *
   * @param gap the least distance between nodes, in the unit of their sizes
   */
  public static GraphLayout of(UnplacedGraph graph, Direction direction, double gap) {
    return ElkLayeredLayout.layOut(graph, direction, gap);
  }
}
