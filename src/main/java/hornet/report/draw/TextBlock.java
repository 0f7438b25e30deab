package hornet.report.draw;

import hornet.base.Rational;
import hornet.layout.BoundingBox;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.report.svg.FontMetrics;
import hornet.report.svg.SvgElement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Some lines of text in a picture. */
record TextBlock(List<Line> lines) {
  static final TextBlock NONE = new TextBlock(List.of());

  /** The width at which the text of nodes and arcs is broken. */
  private static final double COLUMN = 240;

  private static final int LONGEST_EXACT_NUMBER = 11;

  /** Where a line may break, the best places first. The last is between any two characters. */
  private static final List<Pattern> BREAKS =
      List.of(
          Pattern.compile("(?<= )(?=(and|or|else|with) )|(?<=; )|(?<=] )(?=\\+ )"),
          Pattern.compile("(?<= )(?=(\\+|then) )"),
          Pattern.compile("(?<= )"),
          Pattern.compile("\\b{g}"));

  /** What a line says, and so how it looks. */
  @SuppressWarnings("ImmutableEnumChecker") // Font is a record of values
  enum Role {
    NAME(12, FontMetrics.Style.PLAIN, "#000"),
    HEADING(12, FontMetrics.Style.BOLD, "#000"),
    TERM(11, FontMetrics.Style.PLAIN, "#000"),
    CHANNEL(11, FontMetrics.Style.PLAIN, "#00598c"),
    RATE(11, FontMetrics.Style.PLAIN, "#a84300"),
    REMARK(10.5, FontMetrics.Style.ITALIC, "#555");

    private final FontMetrics font;

    Role(double size, FontMetrics.Style style, String colour) {
      this.font = new FontMetrics(size, style, colour);
    }

    FontMetrics font() {
      return font;
    }
  }

  /** One line. */
  record Line(Role role, String text) {}

  TextBlock {
    lines = List.copyOf(lines);
  }

  static TextBlock of(Role role, String text) {
    return NONE.and(role, text);
  }

  /** This text and a further line, broken to fit a node. An empty one is left out. */
  TextBlock and(Role role, String text) {
    return and(role, text, COLUMN);
  }

  TextBlock and(Role role, String text, double width) {
    List<Line> more = new ArrayList<>(lines);
    for (String line : broken(text, role.font(), width, 0)) {
      more.add(new Line(role, line.strip()));
    }
    return new TextBlock(more);
  }

  /** The exact spelling if that is short, else as {@code ≈0.3333}. */
  static String number(Rational number, String exact) {
    if (exact.length() <= LONGEST_EXACT_NUMBER) {
      return exact;
    }
    BigDecimal rounded = number.toDecimal(new MathContext(4));
    return (Rational.of(rounded).equals(number) ? "" : "≈")
        + rounded.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
  }

  Size size() {
    return new Size(
        lines.stream().mapToDouble(line -> line.role().font().width(line.text())).max().orElse(0),
        lines.stream().mapToDouble(line -> line.role().font().lineHeight()).sum());
  }

  /** The lines, vertically in the middle of the box. */
  List<SvgElement> paint(BoundingBox box, FontMetrics.Anchor anchor) {
    List<SvgElement> elements = new ArrayList<>();
    double x = anchor == FontMetrics.Anchor.START ? box.x() : box.centre().x();
    double y = box.centre().y() - size().height() / 2;
    for (Line line : lines) {
      FontMetrics font = line.role().font();
      elements.add(font.text(line.text(), new Point(x, y + font.lineHeight() / 2), anchor));
      y += font.lineHeight();
    }
    return elements;
  }

  private static List<String> broken(String text, FontMetrics font, double width, int rank) {
    if (font.width(text) <= width || rank == BREAKS.size()) {
      return text.isEmpty() ? List.of() : List.of(text);
    }
    List<String> lines = new ArrayList<>();
    for (String part : BREAKS.get(rank).splitAsStream(text).toList()) {
      int last = lines.size() - 1;
      if (last >= 0 && font.width(lines.get(last) + part) <= width) {
        lines.set(last, lines.get(last) + part);
      } else {
        lines.addAll(broken(part, font, width, rank + 1));
      }
    }
    return lines;
  }
}
