package hornet.layout;

import java.util.List;

/** A rectangle, by its top left corner and its extent. */
public record BoundingBox(double x, double y, double width, double height) {
  /** The smallest box that holds the points, or an empty one at the origin if there are none. */
  public static BoundingBox around(List<Point> points) {
    double x = points.stream().mapToDouble(Point::x).min().orElse(0);
    double y = points.stream().mapToDouble(Point::y).min().orElse(0);
    double right = points.stream().mapToDouble(Point::x).max().orElse(0);
    double bottom = points.stream().mapToDouble(Point::y).max().orElse(0);
    return new BoundingBox(x, y, right - x, bottom - y);
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  /** This box with a margin on every side. */
  public BoundingBox grownBy(double margin) {
    return new BoundingBox(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public boolean overlaps(BoundingBox other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
}
