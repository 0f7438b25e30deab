package hornet.report.svg;

import hornet.layout.Point;
import java.text.Normalizer;

/**
 * How text looks, and how much room it takes. Widths come from tables, so that a picture is the
 * same on every machine. Each character has room for Helvetica, which Arial and Liberation Sans
 * share, and for the wider DejaVu Sans, which stands in where none of those is installed.
 */
public record FontMetrics(double size, Style style, String colour) {
  static final String FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  /** The widths of the printable ASCII characters, in hundredths of the size. */
  private static final int[] WIDTHS = {
    32, 41, 46, 84, 64, 96, 78, 28, 40, 40, 50, 84, 32, 37, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64,
    64, 64, 34, 34, 84, 84, 84, 56, 102, 69, 69, 73, 78, 67, 62, 78, 76, 30, 50, 67, 56, 87, 75, 79,
    67, 79, 73, 67, 62, 74, 69, 99, 69, 67, 69, 40, 34, 40, 84, 56, 50, 62, 64, 55, 64, 62, 36, 64,
    64, 28, 28, 58, 28, 98, 64, 62, 64, 64, 42, 53, 40, 64, 60, 82, 60, 60, 53, 64, 34, 64, 84
  };

  /** About the most by which a bold character is wider. */
  private static final int BOLD_EXTRA = 8;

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
    int other = c >= FIRST_WIDE ? 110 : Character.isUpperCase(c) ? 95 : 80;
    int plain = c >= ' ' && c <= '~' ? WIDTHS[c - ' '] : other;
    return style == Style.BOLD ? plain + BOLD_EXTRA : plain;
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
