package hornet.report.draw;

import hornet.layout.Box;
import hornet.layout.Graph;
import hornet.layout.Layout;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.report.draw.Diagram.Arc;
import hornet.report.svg.Element;
import hornet.report.svg.Font.Anchor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A diagram with a place for everything in it. */
record Figure(Diagram diagram, List<Layout.Node> nodes, List<Layout.Edge> edges) {
  /** Room at either end of a label, so that a bend in its arc does not touch it. */
  private static final double LABEL_MARGIN = 6;

  static Figure of(Diagram diagram, Function<Graph, Layout> layouts) {
    Flow flow = new Flow(diagram);
    List<Graph.Edge> forwards = new ArrayList<>();
    for (Arc arc : diagram.arcs()) {
      Size text = arc.label().size();
      Size label = text.isEmpty() ? text : new Size(text.width() + 2 * LABEL_MARGIN, text.height());
      forwards.add(
          flow.isBackward(arc)
              ? new Graph.Edge(arc.to(), arc.from(), label)
              : new Graph.Edge(arc.from(), arc.to(), label));
    }
    Layout layout =
        layouts.apply(new Graph(diagram.nodes().stream().map(Shapes::room).toList(), forwards));
    List<Layout.Edge> edges = new ArrayList<>();
    for (int i = 0; i < forwards.size(); i++) {
      List<Point> route = new ArrayList<>(layout.edges().get(i).route());
      if (flow.isBackward(diagram.arcs().get(i))) {
        Collections.reverse(route);
      }
      edges.add(new Layout.Edge(route, layout.edges().get(i).label()));
    }
    Neatener neat = new Neatener(diagram, layout.nodes(), edges);
    return new Figure(diagram, neat.nodes(), neat.edges());
  }

  Box bounds() {
    List<Box> boxes = new ArrayList<>();
    List<Point> points = new ArrayList<>();
    nodes.forEach(node -> boxes.addAll(List.of(node.body(), node.caption())));
    for (Layout.Edge edge : edges) {
      boxes.add(edge.label());
      points.addAll(edge.route());
    }
    boxes.removeIf(box -> box.width() == 0);
    for (Box box : boxes) {
      points.addAll(List.of(new Point(box.x(), box.y()), new Point(box.right(), box.bottom())));
    }
    return Box.around(points);
  }

  /** Where the origin of the figure goes if its bounds are to be centred on a point. */
  Point origin(Point centre) {
    Point own = bounds().centre();
    return centre.plus(-own.x(), -own.y());
  }

  Element paint(Point centre) {
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      Arc arc = diagram.arcs().get(i);
      elements.addAll(Shapes.arc(edges.get(i).route(), arc.isTwoWay()));
      elements.addAll(arc.label().paint(edges.get(i).label(), Anchor.MIDDLE));
    }
    for (int i = 0; i < nodes.size(); i++) {
      elements.addAll(Shapes.node(diagram.nodes().get(i), nodes.get(i)));
    }
    return Element.group(elements).movedTo(origin(centre));
  }
}
