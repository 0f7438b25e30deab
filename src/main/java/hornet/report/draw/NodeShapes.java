package hornet.report.draw;

import hornet.layout.BoundingBox;
import hornet.layout.GraphLayout;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.layout.UnplacedGraph;
import hornet.report.draw.Diagram.Node;
import hornet.report.draw.Diagram.Shape;
import hornet.report.draw.Diagram.Tokens;
import hornet.report.svg.FontMetrics;
import hornet.report.svg.FontMetrics.Anchor;
import hornet.report.svg.SvgElement;
import java.util.ArrayList;
import java.util.List;

/** The sizes and looks of nodes, tokens and arcs. */
final class NodeShapes {
  static final String INK = "#222";
  static final String TOKEN_BLUE = "#0072b2";
  static final String STRESS = "#ffe9a8";
  static final double TOKEN_RADIUS = 7.5;

  private static final double ARROW_LENGTH = 8;
  private static final double CIRCLE_RADIUS = 3.5;

  /** Of the black bar by which an immediate transition is known. */
  private static final double BAR_WIDTH = 4;

  private static final double BEND_RADIUS = 14;

  /** Where one to four tokens lie, in units of their radius. */
  private static final List<List<Point>> SPOTS =
      List.of(
          List.of(new Point(0, 0)),
          List.of(new Point(-1.15, 0), new Point(1.15, 0)),
          List.of(new Point(0, -1.3), new Point(-1.12, 0.65), new Point(1.12, 0.65)),
          List.of(
              new Point(-1.08, -1.08),
              new Point(1.08, -1.08),
              new Point(-1.08, 1.08),
              new Point(1.08, 1.08)));

  private NodeShapes() {}

  static UnplacedGraph.Node room(Node node) {
    Size text = node.text().size();
    if (node.shape().isPlace()) {
      double diameter = node.shape() == Shape.SYSTEM_PLACE ? 44 : 26;
      return new UnplacedGraph.Node(new Size(diameter, diameter), text);
    }
    // In steps, so that a rate may gain a digit without moving the whole net.
    double width = 8 * Math.ceil((text.width() + 12) / 8);
    return new UnplacedGraph.Node(new Size(width, Math.ceil(text.height() + 8)), Size.NONE);
  }

  static List<SvgElement> node(Node node, GraphLayout.Node at) {
    BoundingBox body = at.body();
    List<SvgElement> elements = new ArrayList<>();
    if (node.shape().isPlace()) {
      elements.add(
          SvgElement.circle(body.centre(), body.width() / 2)
              .with("fill", "#fff")
              .stroked(INK, 1.2));
      elements.addAll(tokens(node.tokens(), body));
      boolean isBeside = at.caption().x() >= body.right();
      elements.addAll(node.text().paint(at.caption(), isBeside ? Anchor.START : Anchor.MIDDLE));
    } else {
      SvgElement box =
          SvgElement.rectangle(body)
              .with("fill", node.isStressed() ? STRESS : "#f4f4f4")
              .stroked(INK, node.isStressed() ? 2 : 1.2);
      boolean isState = node.shape() == Shape.STATE || node.shape() == Shape.OPEN_STATE;
      box = isState ? box.with("rx", 9) : box;
      elements.add(node.shape() == Shape.OPEN_STATE ? box.with("stroke-dasharray", "4 3") : box);
      elements.addAll(node.text().paint(body, Anchor.MIDDLE));
      if (node.shape() == Shape.IMMEDIATE_TRANSITION) {
        elements.add(
            SvgElement.rectangle(new BoundingBox(body.x(), body.y(), BAR_WIDTH, body.height()))
                .with("fill", INK));
      }
    }
    return elements;
  }

  private static List<SvgElement> tokens(Tokens tokens, BoundingBox place) {
    Point centre = place.centre();
    if (tokens.count() > Tokens.MOST_SHOWN) {
      return List.of(fitted(Long.toString(tokens.count()), centre, place.width() - 6, INK));
    }
    List<SvgElement> elements = new ArrayList<>();
    double radius = tokens.insets().isEmpty() ? place.width() / 9 : TOKEN_RADIUS;
    for (int i = 0; i < tokens.count(); i++) {
      Point spot = SPOTS.get((int) tokens.count() - 1).get(i);
      Point at = centre.plus(spot.x() * radius, spot.y() * radius);
      elements.add(
          tokens.insets().isEmpty()
              ? SvgElement.circle(at, radius).with("fill", "#000")
              : netToken(tokens.insets().get(i), at));
    }
    return elements;
  }

  /** The disc that stands for a net-token, on its place and again on its inset. */
  static SvgElement netToken(int number, Point at) {
    return SvgElement.group(
        List.of(
            SvgElement.circle(at, TOKEN_RADIUS).with("fill", TOKEN_BLUE),
            fitted(ObjectNetInset.letters(number), at, 1.6 * TOKEN_RADIUS, "#fff")));
  }

  private static SvgElement fitted(String number, Point at, double width, String colour) {
    double size =
        Math.min(10.5, width / new FontMetrics(1, FontMetrics.Style.BOLD, colour).width(number));
    return new FontMetrics(size, FontMetrics.Style.BOLD, colour).text(number, at, Anchor.MIDDLE);
  }

  /** A line with round bends and its heads. */
  static List<SvgElement> arc(List<Point> route, Diagram.Heads heads) {
    List<SvgElement> elements = new ArrayList<>();
    List<Point> line = new ArrayList<>(route);
    int last = route.size() - 1;
    elements.add(heads == Diagram.Heads.CIRCLE ? circle(line) : head(line, last, last - 1));
    if (heads == Diagram.Heads.TWO) {
      elements.add(head(line, 0, 1));
    }
    StringBuilder path = new StringBuilder("M" + SvgElement.coordinates(line.subList(0, 1)));
    for (int i = 1; i < last; i++) {
      Point bend = line.get(i);
      path.append(" L")
          .append(SvgElement.coordinates(List.of(shoulder(bend, line.get(i - 1)))))
          .append(" Q")
          .append(SvgElement.coordinates(List.of(bend, shoulder(bend, line.get(i + 1)))));
    }
    path.append(" L").append(SvgElement.coordinates(List.of(line.get(last))));
    elements.add(
        SvgElement.of("path").with("d", path.toString()).with("fill", "none").stroked(INK, 1));
    return elements;
  }

  /** The circle at the end of a line, which is shortened so that it stays outside. */
  private static SvgElement circle(List<Point> line) {
    Point tip = line.get(line.size() - 1);
    Point before = line.get(line.size() - 2);
    line.set(
        line.size() - 1, tip.towards(before, Math.min(2 * CIRCLE_RADIUS, tip.distanceTo(before))));
    return SvgElement.circle(tip.towards(before, CIRCLE_RADIUS), CIRCLE_RADIUS)
        .with("fill", "#fff")
        .stroked(INK, 1);
  }

  private static Point shoulder(Point bend, Point neighbour) {
    return bend.towards(neighbour, Math.min(BEND_RADIUS, bend.distanceTo(neighbour) / 2));
  }

  /** The head at one end of a line, which is shortened so that it does not blunt the tip. */
  private static SvgElement head(List<Point> line, int end, int previous) {
    Point tip = line.get(end);
    Point base = tip.towards(line.get(previous), ARROW_LENGTH);
    double dx = (base.y() - tip.y()) * 0.36;
    double dy = (tip.x() - base.x()) * 0.36;
    line.set(
        end, tip.towards(base, Math.min(ARROW_LENGTH - 1, tip.distanceTo(line.get(previous)))));
    return SvgElement.polygon(List.of(tip, base.plus(dx, dy), base.plus(-dx, -dy)))
        .with("fill", INK);
  }
}
