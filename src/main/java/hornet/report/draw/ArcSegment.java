package hornet.report.draw;

import hornet.layout.BoundingBox;
import hornet.layout.Point;
import java.util.List;
import java.util.stream.IntStream;

/** A straight piece of an arc. */
record ArcSegment(Point from, Point to) {
  static List<ArcSegment> along(List<Point> route) {
    return IntStream.range(1, route.size())
        .mapToObj(i -> new ArcSegment(route.get(i - 1), route.get(i)))
        .toList();
  }

  /** They meet if their bounds overlap and the box has corners on either side of the line. */
  boolean crosses(BoundingBox box) {

    return BoundingBox.around(List.of(from, to)).overlaps(box)
        && 2 * Math.abs(side(box.centre()))
            < Math.abs(dx()) * box.height() + Math.abs(dy()) * box.width();
  }

  /** Whether they cross at a point that is an end of neither. */
  boolean crosses(ArcSegment other) {
    return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
  }

  boolean isSlanted() {
    return Math.min(Math.abs(dx()), Math.abs(dy())) > 1;
  }

  Point nearestTo(Point point) {
    double length = from.distanceTo(to);
    double along = dx() * (point.x() - from.x()) + dy() * (point.y() - from.y());
    return length == 0 ? from : from.towards(to, Math.max(0, Math.min(length, along / length)));
  }

  /** The part that runs alongside a box. */
  ArcSegment beside(BoundingBox box) {
    Point first = nearestTo(new Point(box.x(), box.y()));
    Point last = nearestTo(new Point(box.right(), box.bottom()));
    return from.distanceTo(first) <= from.distanceTo(last)
        ? new ArcSegment(first, last)
        : new ArcSegment(last, first);
  }

  /** Where it leaves a box in whose centre it starts. */
  Point exit(BoundingBox box) {
    double share = Math.min(box.width() / Math.abs(dx()), box.height() / Math.abs(dy())) / 2;
    return from.plus(share * dx(), share * dy());
  }

  /** The point's signed distance from the line, times the length of this segment. */
  private double side(Point point) {
    return dx() * (point.y() - from.y()) - dy() * (point.x() - from.x());
  }

  private double dx() {
    return to.x() - from.x();
  }

  private double dy() {
    return to.y() - from.y();
  }
}
