package hornet.base;

/**
 * A text that diagnostics point into.
 *
 * @param name a file as the user named it, or an option such as {@code --property}
 * @param text its content, or nothing if its lines are not worth showing
 */
public record Source(String name, String text) {
  /** A position, with line and column counted from 1 and the column in code points. */
  public Position at(int line, int column) {
    return new Position(this, line, column);
  }

  /** The source as a whole. */
  public Position whole() {
    return new Position(this, 0, 0);
  }

  @Override
  public String toString() {
    return name;
  }
}
