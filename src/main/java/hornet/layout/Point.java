package hornet.layout;

/** A point or vector in the plane, with y growing downwards. */
public record Point(double x, double y) {
  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public double distanceTo(Point other) {
    return Math.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  /** The point at that distance from this one, on the way to the other. */
  public Point towards(Point other, double distance) {
    double share = equals(other) ? 0 : distance / distanceTo(other);
    return plus(share * (other.x - x), share * (other.y - y));
  }
}
