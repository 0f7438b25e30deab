package hornet.report.draw;

import static java.util.Comparator.comparing;

import hornet.layout.BoundingBox;
import hornet.layout.GraphLayout;
import hornet.layout.Point;
import hornet.report.draw.Diagram.Arc;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a layered layout look as nets are drawn. Its routes step from layer to layer between
 * rectangles; here they become straight where nothing is in the way and aim at the centres of
 * nodes, and a caption that would be in their way moves to a free side of its place.
 */
final class ArcStraightener {
  private static final double CLEARANCE = 3;

  /** Counting crossings takes the square of this, and nobody counts them in a larger picture. */
  private static final int MOST_ARCS_TO_UNCROSS = 200;

  private final Diagram diagram;
  private final List<GraphLayout.Node> nodes;
  private final List<GraphLayout.Edge> edges;

  /** The routes must run from tail to head. */
  ArcStraightener(Diagram diagram, List<GraphLayout.Node> nodes, List<GraphLayout.Edge> edges) {
    this.diagram = diagram;
    this.nodes = new ArrayList<>(nodes);
    this.edges = edges;
    List<ArcSegment> wished = new ArrayList<>();
    for (int arc = 0; arc < edges.size(); arc++) {
      wished.addAll(ArcSegment.along(route(arc, false, List.of())));
    }
    for (int node = 0; node < nodes.size(); node++) {
      if (isPlace(node)) {
        this.nodes.set(node, new GraphLayout.Node(body(node), caption(node, wished)));
      }
    }
  }

  List<GraphLayout.Node> nodes() {
    return List.copyOf(nodes);
  }

  List<GraphLayout.Edge> edges() {
    List<List<Point>> routes =
        new ArrayList<>(edges.stream().map(GraphLayout.Edge::route).toList());
    // No short cut is worth a crossing, but one that is blocked at first may be free later.
    int passes = edges.size() <= MOST_ARCS_TO_UNCROSS ? 2 : 1;
    for (int pass = 0; pass < passes; pass++) {
      for (int arc = 0; arc < edges.size(); arc++) {
        List<Point> current = routes.set(arc, List.of());
        List<ArcSegment> others =
            passes == 1
                ? List.of()
                : routes.stream().flatMap(r -> ArcSegment.along(r).stream()).toList();
        List<Point> next = route(arc, true, others);
        boolean isWorse = pass > 0 && crossings(next, others) > crossings(current, others);
        routes.set(arc, isWorse ? current : next);
      }
    }
    IntStream.range(0, nodes.size()).filter(this::isPlace).forEach(place -> spread(place, routes));
    return IntStream.range(0, edges.size())
        .mapToObj(arc -> new GraphLayout.Edge(routes.get(arc), edges.get(arc).label()))
        .toList();
  }

  private void spread(int place, List<List<Point>> routes) {
    List<Integer> arcs =
        IntStream.range(0, routes.size())
            .filter(i -> diagram.arcs().get(i).touches(place))
            .boxed()
            .toList();
    List<ArcSegment> ends = new ArrayList<>();
    for (int arc : arcs) {
      List<Point> route = routes.get(arc);
      int end = endAt(place, arc, route);
      ends.add(new ArcSegment(route.get(end), route.get(end == 0 ? 1 : end - 1)));
    }

    List<Point> moved =
        new ArcEndSpreader(body(place), ends, obstacles(place, place, true)).spread();
    for (int i = 0; i < arcs.size(); i++) {
      List<Point> route = routes.get(arcs.get(i));
      route.set(endAt(place, arcs.get(i), route), moved.get(i));
    }
  }

  private int endAt(int node, int arc, List<Point> route) {
    return diagram.arcs().get(arc).from() == node ? 0 : route.size() - 1;
  }

  private static long crossings(List<Point> route, List<ArcSegment> others) {
    List<ArcSegment> own = ArcSegment.along(route);
    return others.stream().filter(other -> own.stream().anyMatch(other::crosses)).count();
  }

  private BoundingBox caption(int node, List<ArcSegment> arcs) {
    BoundingBox place = body(node).grownBy(2);
    BoundingBox given = nodes.get(node).caption();
    double x = place.centre().x() - given.width() / 2;
    double y = place.centre().y() - given.height() / 2;
    return Stream.of(
            new Point(given.x(), given.y()),
            new Point(x, place.y() - given.height()),
            new Point(place.x() - CLEARANCE - given.width(), y),
            new Point(place.right() + CLEARANCE, y))
        .map(corner -> new BoundingBox(corner.x(), corner.y(), given.width(), given.height()))
        .filter(box -> arcs.stream().noneMatch(arc -> arc.crosses(box.grownBy(CLEARANCE))))
        .filter(box -> box.equals(given) || isVacant(box, node))
        .findFirst()
        .orElse(given);
  }

  /** The given routes count too, since one that cannot be shortened stays as it is. */
  private boolean isVacant(BoundingBox box, int place) {
    return obstacles(place, place, false).stream().noneMatch(box.grownBy(CLEARANCE)::overlaps)
        && edges.stream()
            .flatMap(e -> ArcSegment.along(e.route()).stream())
            .noneMatch(s -> s.crosses(box));
  }

  private List<Point> route(int index, boolean avoidsOwnCaptions, List<ArcSegment> others) {
    Arc arc = diagram.arcs().get(index);
    BoundingBox label = edges.get(index).label();
    List<Point> points = new ArrayList<>(edges.get(index).route());
    if (arc.from() == arc.to()) {
      return points;
    }

    if (aimsAtCentre(arc, arc.from())) {
      points.add(0, body(arc.from()).centre());
    }
    if (aimsAtCentre(arc, arc.to())) {
      points.add(body(arc.to()).centre());
    }
    List<BoundingBox> obstacles = obstacles(arc.from(), arc.to(), avoidsOwnCaptions);
    List<Point> route = new ArrayList<>();
    for (List<Point> stretch : arc.isBare() ? List.of(points) : splitAt(label, points)) {
      route.addAll(taut(stretch, obstacles, others));
    }
    route = new ArrayList<>(route.stream().distinct().toList());
    for (int end : List.of(arc.from(), arc.to())) {
      clip(route, end);
      Collections.reverse(route);
    }
    return route;
  }

  /** Otherwise an arc keeps its own spot: apart from its opposite, or level with its label. */
  private boolean aimsAtCentre(Arc arc, int end) {
    Optional<Arc> opposite =
        diagram.arcs().stream().filter(a -> a.from() == arc.to() && a.to() == arc.from()).findAny();
    return arc.isBare()
        ? opposite.isEmpty()
        : isPlace(end) && opposite.filter(Arc::isBare).isEmpty();
  }

  /** The stretches before and after the piece that runs alongside the label. */
  private static List<List<Point>> splitAt(BoundingBox label, List<Point> points) {
    List<ArcSegment> segments = ArcSegment.along(points);
    Point centre = label.centre();
    ArcSegment nearest =
        Collections.min(
            segments,
            comparing((ArcSegment s) -> s.isSlanted() || !s.crosses(label.grownBy(2 * CLEARANCE)))
                .thenComparingDouble(s -> s.nearestTo(centre).distanceTo(centre)));
    int split = segments.indexOf(nearest) + 1;
    List<Point> before = new ArrayList<>(points.subList(0, split));
    List<Point> after = new ArrayList<>(points.subList(split, points.size()));
    before.add(nearest.beside(label).from());
    after.add(0, nearest.beside(label).to());
    return List.of(before, after);
  }

  private static List<Point> taut(
      List<Point> points, List<BoundingBox> obstacles, List<ArcSegment> others) {
    List<Point> taut = new ArrayList<>(List.of(points.get(0)));
    int from = 0;
    while (from < points.size() - 1) {
      int to = points.size() - 1;
      while (to > from + 1 && !mayShorten(points.subList(from, to + 1), obstacles, others)) {
        to--;
      }
      taut.add(points.get(to));
      from = to;
    }
    return taut;
  }

  private static boolean mayShorten(
      List<Point> stretch, List<BoundingBox> obstacles, List<ArcSegment> others) {
    ArcSegment straight = new ArcSegment(stretch.get(0), stretch.get(stretch.size() - 1));

    return obstacles.stream().noneMatch(straight::crosses)
        && others.stream().filter(straight::crosses).count() <= crossings(stretch, others);
  }

  /** What an arc between two nodes must keep clear of. */
  private List<BoundingBox> obstacles(int from, int to, boolean withOwnCaptions) {
    List<BoundingBox> obstacles = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      boolean isEnd = node == from || node == to;
      if (!isEnd) {
        obstacles.add(body(node).grownBy(2 * CLEARANCE));
      }
      if (isPlace(node) && (withOwnCaptions || !isEnd)) {
        obstacles.add(nodes.get(node).caption().grownBy(isEnd ? 1 : CLEARANCE));
      }
    }
    edges.stream()
        .map(GraphLayout.Edge::label)
        .filter(box -> box.width() > 0)
        .forEach(obstacles::add);
    return obstacles;
  }

  /** Moves the start of a route to the rim of its node. */
  private void clip(List<Point> route, int node) {
    boolean isFromCentre = route.get(0).equals(body(node).centre());
    if (isFromCentre) {
      route.remove(0);
    }
    Point first = route.get(0);
    route.add(0, rim(node, first));
    // The first piece should be long enough for an arrow head, unless it leads round the caption.
    if (route.size() > 2
        && (!isFromCentre || first.distanceTo(route.get(0)) < 2 * CLEARANCE)
        && !new ArcSegment(route.get(0), route.get(2)).crosses(nodes.get(node).caption())) {
      route.remove(1);
    }
  }

  private Point rim(int node, Point aim) {
    BoundingBox body = body(node);
    return isPlace(node)
        ? body.centre().towards(aim, body.width() / 2)
        : new ArcSegment(body.centre(), aim).exit(body);
  }

  private boolean isPlace(int node) {
    return diagram.nodes().get(node).shape().isPlace();
  }

  private BoundingBox body(int node) {
    return nodes.get(node).body();
  }
}
