package hornet.base;

/**
 * A text that diagnostics point into.
 *
 * @param name a file as the user named it, or an option such as {@code --property}
 * @param text its content, or nothing if its lines are not worth showing
 */
public record SourceText(String name, String text) {
  /** A position, with line and column counted from 1 and the column in code points. */
  public SourcePosition at(int line, int column) {
    return new SourcePosition(this, line, column);
  }

  /** The source as a whole. */
  public SourcePosition whole() {
    return new SourcePosition(this, 0, 0);
  }

  @Override
  public String toString() {
    return name;
  }
}
