package hornet.report.svg;

import hornet.layout.Point;
import java.text.Normalizer;

/**
 * How text looks, and how much room it takes. Widths come from a table for Helvetica, which Arial
 * and Liberation Sans share, so that a picture is the same on every machine.
 */
public record FontMetrics(double size, Style style, String colour) {
  static final String FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  /** The widths of the printable ASCII characters, in hundredths of the size. */
  private static final int[] WIDTHS = {
    28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56,
    56, 56, 28, 28, 58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78,
    67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56,
    56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58
  };

  /** Beyond Greek and Cyrillic, a generous guess: ideographs and emoji are at least square. */
  private static final int FIRST_WIDE = 0x530;

  /** The cut of the type. */
  public enum Style {
    PLAIN,
    ITALIC,
    BOLD
  }

  /** The part of a line that lies at the given point. */
  public enum Anchor {
    START("start"),
    MIDDLE("middle"),
    END("end");

    private final String keyword;

    Anchor(String keyword) {
      this.keyword = keyword;
    }
  }

  public double lineHeight() {
    return size * 1.25;
  }

  public double width(String line) {
    int hundredths =
        Normalizer.normalize(line, Normalizer.Form.NFD).codePoints().map(this::width).sum();
    return size * hundredths / 100;
  }

  private int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    int plain = c >= ' ' && c <= '~' ? WIDTHS[c - ' '] : c < FIRST_WIDE ? 75 : 110;
    return style == Style.BOLD ? plain + 6 : plain;
  }

  /** One line of text, centred vertically on the point. */
  public SvgElement text(String line, Point at, Anchor anchor) {
    SvgElement text =
        SvgElement.of("text")
            .with("x", at.x())
            .with("y", at.y() + size * 0.35)
            .with("font-size", size)
            .with("fill", colour)
            .with("text-anchor", anchor.keyword)
            .saying(line);
    return switch (style) {
      case PLAIN -> text;
      case ITALIC -> text.with("font-style", "italic");
      case BOLD -> text.with("font-weight", "bold");
    };
  }
}
