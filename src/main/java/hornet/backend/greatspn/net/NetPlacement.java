package hornet.backend.greatspn.net;

import hornet.backend.greatspn.net.Gspn.Arc;
import hornet.flat.coloured.ColouredTransition.Role;
import hornet.layout.GraphLayout;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.layout.UnplacedGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a net's nodes and arcs go, in the editor's unit: the radius of a place. The nodes are the
 * places and then the transitions, and the arcs are those of each transition in turn.
 */
final class NetPlacement {
  /** With more nodes and arcs, layering is slow and nobody could follow the arcs. */
  private static final int MOST_LAYERED = 400;

  private static final double GAP = 2;
  private static final double LETTER = 0.5;
  private static final double LINE = 1.2;
  private static final double STUB = 4;
  private static final List<Double> FAN = List.of(0.0, -1.6, -3.2, 1.6);
  private static final Size PLACE = new Size(2, 2);
  static final Size TIMED = new Size(0.9, 2);

  /**
   * The way of an arc.
   *
   * @param bends from its tail to its head
   * @param labelSegment which straight piece of it bears the label, from 0
   * @param isBroken whether only its two ends are drawn
   */
  record Route(List<Point> bends, int labelSegment, boolean isBroken) {
    Route reversed() {
      List<Point> back = new ArrayList<>(bends);
      Collections.reverse(back);
      return new Route(back, bends.size() - labelSegment, isBroken);
    }
  }

  private record Link(int transition, Arc arc) {}

  private final Gspn net;
  private final NodeCaptions captions;
  private final List<Link> links = new ArrayList<>();
  private final Point[] centres;
  private final Route[] routes;

  /** The drawing starts at the origin. */
  NetPlacement(Gspn net, NodeCaptions captions, Point origin) {
    this.net = net;
    this.captions = captions;
    for (int t = 0; t < net.transitions().size(); t++) {
      for (Arc arc : net.transitions().get(t).arcs()) {
        links.add(new Link(t, arc));
      }
    }
    this.centres = new Point[net.places().size() + net.transitions().size()];
    this.routes = new Route[links.size()];
    if (links.size() + centres.length <= MOST_LAYERED) {
      layer(origin);
    } else {
      tile(origin);
    }
  }

  Point place(int index) {
    return centres[index];
  }

  Point transition(int index) {
    return centres[net.places().size() + index];
  }

  Route route(int arc) {
    return routes[arc];
  }

  private void layer(Point origin) {
    // The marked places lead, so that the net reads from its initial marking onwards.
    List<Integer> order =
        IntStream.range(0, centres.length)
            .boxed()
            .sorted(Comparator.comparing(node -> !isMarked(node)))
            .toList();
    List<UnplacedGraph.Node> nodes =
        order.stream()
            .map(
                node ->
                    new UnplacedGraph.Node(
                        node < net.places().size() ? PLACE : TIMED, caption(node)))
            .toList();
    List<UnplacedGraph.Edge> edges = new ArrayList<>();
    List<Link> routed = links.stream().filter(link -> !isWayBack(link)).toList();
    for (Link link : routed) {
      int place = order.indexOf(link.arc.place());
      int transition = order.indexOf(net.places().size() + link.transition);
      Size label = text(captions.of(link.arc));
      edges.add(
          link.arc.role() == Role.OUTPUT
              ? new UnplacedGraph.Edge(transition, place, label)
              : new UnplacedGraph.Edge(place, transition, label));
    }
    GraphLayout layout =
        GraphLayout.of(new UnplacedGraph(nodes, edges), GraphLayout.Direction.RIGHT, GAP);
    for (int i = 0; i < order.size(); i++) {
      centres[order.get(i)] = layout.nodes().get(i).body().centre().plus(origin.x(), origin.y());
    }
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      routes[i] =
          isWayBack(link)
              ? routes[links.indexOf(asInput(link))].reversed()
              : route(layout.edges().get(routed.indexOf(link)), origin);
    }
  }

  /** An arc that puts back what was taken shares its line, which then has two heads. */
  private boolean isWayBack(Link link) {
    return link.arc.role() == Role.OUTPUT && links.contains(asInput(link));
  }

  private static Link asInput(Link link) {
    return new Link(link.transition, new Arc(Role.INPUT, link.arc.place(), link.arc.tokens()));
  }

  private static Route route(GraphLayout.Edge edge, Point origin) {
    List<Point> points = edge.route();
    int nearest =
        IntStream.range(0, points.size() - 1)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> middle(points, i).distanceTo(edge.label().centre())))
            .orElseThrow();
    List<Point> bends = points.subList(1, points.size() - 1);
    return new Route(
        bends.stream().map(bend -> bend.plus(origin.x(), origin.y())).toList(), nearest, false);
  }

  private static Point middle(List<Point> points, int segment) {
    Point from = points.get(segment);
    Point to = points.get(segment + 1);
    return from.towards(to, from.distanceTo(to) / 2);
  }

  /**
   * Gives each node a tile of its own, the places first. Every arc is broken, so that a transition
   * reads like a rule: the places that it takes from to its left, and those it fills to its right.
   */
  private void tile(Point origin) {
    double name =
        IntStream.range(0, centres.length).mapToDouble(n -> caption(n).width()).max().orElse(0);
    double width = 2 * (name + STUB) + GAP;
    double height = 4 * LINE + 3 * GAP;
    int columns = (int) Math.ceil(Math.sqrt(centres.length * height / width));
    for (int node = 0; node < centres.length; node++) {
      int row = node / columns;
      centres[node] = origin.plus((node % columns + 0.5) * width, (row + 0.5) * height);
    }
    int[] entering = new int[centres.length];
    int[] leaving = new int[centres.length];
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      int transition = net.places().size() + link.transition;
      boolean isOutput = link.arc.role() == Role.OUTPUT;
      int tail = isOutput ? transition : link.arc.place();
      int head = isOutput ? link.arc.place() : transition;
      Point start = centres[tail].plus(STUB, fan(leaving[tail]++));
      Point end = centres[head].plus(-STUB, fan(entering[head]++));
      routes[i] = new Route(List.of(start, end), isOutput ? 0 : 2, true);
    }
  }

  /** How far below its node the nth stub on one side ends. Past a few, they must overlap. */
  private static double fan(int nth) {
    return FAN.get(nth % FAN.size());
  }

  private boolean isMarked(int node) {
    return node < net.places().size() && net.places().get(node).initial().number() > 0;
  }

  private Size caption(int node) {
    int places = net.places().size();
    return text(
        node < places
            ? captions.of(net.places().get(node))
            : captions.of(net.transitions().get(node - places)));
  }

  private static Size text(List<String> lines) {
    int letters = lines.stream().mapToInt(String::length).max().orElse(0);
    return new Size(letters * LETTER, lines.size() * LINE);
  }
}
