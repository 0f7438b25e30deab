package hornet.report.plot;

import hornet.layout.Point;
import hornet.report.svg.SvgElement;
import java.util.List;

/** The look of a series. Dashes tell series apart in grey print, too. */
record SeriesStyle(String colour, String dashes) {
  /** From the palette of Okabe and Ito, whose colours the colour-blind can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000");

  private static final List<String> DASHES = List.of("none", "7 3", "2 2", "8 3 2 3", "12 4");

  static final SeriesStyle NEUTRAL = new SeriesStyle("#555", "none");

  /** The first 35 pens all differ. */
  static SeriesStyle numbered(int number) {
    return new SeriesStyle(
        COLOURS.get(number % COLOURS.size()), DASHES.get(number % DASHES.size()));
  }

  SvgElement line(List<Point> points) {
    return SvgElement.polyline(points)
        .stroked(colour, 1.6)
        .with("stroke-dasharray", dashes)
        .with("stroke-linejoin", "round");
  }

  SvgElement dot(Point at) {
    return SvgElement.circle(at, 2.6).with("fill", colour);
  }

  SvgElement band(List<Point> outline) {
    return SvgElement.polygon(outline).with("fill", colour).with("fill-opacity", 0.2);
  }

  /** An open triangle that points off the scale: up for sign 1, down for -1. */
  SvgElement infinity(Point at, double sign) {
    return SvgElement.polygon(
            List.of(at.plus(0, -5 * sign), at.plus(4.5, 3 * sign), at.plus(-4.5, 3 * sign)))
        .with("fill", "#fff")
        .stroked(colour, 1.3);
  }
}
