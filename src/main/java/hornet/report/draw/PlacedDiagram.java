package hornet.report.draw;

import hornet.layout.BoundingBox;
import hornet.layout.GraphLayout;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.layout.UnplacedGraph;
import hornet.report.draw.Diagram.Arc;
import hornet.report.svg.FontMetrics.Anchor;
import hornet.report.svg.SvgElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A diagram with a place for everything in it. */
record PlacedDiagram(Diagram diagram, List<GraphLayout.Node> nodes, List<GraphLayout.Edge> edges) {
  /** Room at either end of a label, so that a bend in its arc does not touch it. */
  private static final double LABEL_MARGIN = 6;

  static PlacedDiagram of(Diagram diagram, Function<UnplacedGraph, GraphLayout> layouts) {
    NodeOrder flow = new NodeOrder(diagram);
    List<UnplacedGraph.Edge> forwards = new ArrayList<>();
    for (Arc arc : diagram.arcs()) {
      Size text = arc.label().size();
      Size label = text.isEmpty() ? text : new Size(text.width() + 2 * LABEL_MARGIN, text.height());
      forwards.add(
          flow.isBackward(arc)
              ? new UnplacedGraph.Edge(arc.to(), arc.from(), label)
              : new UnplacedGraph.Edge(arc.from(), arc.to(), label));
    }
    GraphLayout layout =
        layouts.apply(
            new UnplacedGraph(diagram.nodes().stream().map(NodeShapes::room).toList(), forwards));
    List<GraphLayout.Edge> edges = new ArrayList<>();
    for (int i = 0; i < forwards.size(); i++) {
      List<Point> route = new ArrayList<>(layout.edges().get(i).route());
      if (flow.isBackward(diagram.arcs().get(i))) {
        Collections.reverse(route);
      }
      edges.add(new GraphLayout.Edge(route, layout.edges().get(i).label()));
    }
    ArcStraightener neat = new ArcStraightener(diagram, layout.nodes(), edges);
    return new PlacedDiagram(diagram, neat.nodes(), neat.edges());
  }

  BoundingBox bounds() {
    List<BoundingBox> boxes = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    nodes.forEach(node -> boxes.addAll(List.of(node.body(), node.caption())));
    for (GraphLayout.Edge edge : edges) {
      boxes.add(edge.label());
      points.addAll(edge.route());
    }
    boxes.removeIf(box -> box.width() == 0);
    for (BoundingBox box : boxes) {
      points.addAll(List.of(new Point(box.x(), box.y()), new Point(box.right(), box.bottom())));
    }
    return BoundingBox.around(points);
  }

  /** Where the origin of the figure goes if its bounds are to be centred on a point. */
  private Point origin(Point centre) {
    Point own = bounds().centre();
    return centre.plus(-own.x(), -own.y());
  }

  SvgElement paint(Point centre) {
    List<SvgElement> elements = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Arc arc = diagram.arcs().get(i);
      elements.addAll(NodeShapes.arc(edges.get(i).route(), arc.heads()));
      elements.addAll(arc.label().paint(edges.get(i).label(), Anchor.MIDDLE));
    }
    for (int i = 0; i < nodes.size(); i++) {
      elements.addAll(NodeShapes.node(diagram.nodes().get(i), nodes.get(i)));
    }
    return SvgElement.group(elements).movedTo(origin(centre));
  }
}
