package hornet.layout;

/** The room that something needs. */
public record Size(double width, double height) {
  /** For a caption or label that is absent. */
  public static final Size NONE = new Size(0, 0);

  public boolean isEmpty() {
    return width == 0 || height == 0;
  }
}
