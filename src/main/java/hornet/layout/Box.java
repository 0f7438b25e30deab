package hornet.layout;

/** A rectangle, by its top left corner and its extent. */
public record Box(double x, double y, double width, double height) {
  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
}
