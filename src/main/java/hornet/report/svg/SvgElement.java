package hornet.report.svg;

import hornet.layout.BoundingBox;
import hornet.layout.Point;
import hornet.layout.Size;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An SVG element, as an immutable value. Text and attribute values are always escaped. Looks are
 * set by attributes and not by a style sheet, so that every converter to PDF keeps them and several
 * pictures can share a page.
 */
public final class SvgElement {
  private final String name;
  private final String attributes;
  private final String content;

  private SvgElement(String name, String attributes, String content) {
    this.name = name;
    this.attributes = attributes;
    this.content = content;
  }

  public static SvgElement of(String name) {
    return new SvgElement(name, "", "");
  }

  /** A whole picture on a white ground. The title is for screen readers. */
  public static SvgElement picture(String title, Size size, List<SvgElement> content) {
    BoundingBox all = new BoundingBox(0, 0, Math.ceil(size.width()), Math.ceil(size.height()));
    return of("svg")
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with("width", all.width())
        .with("height", all.height())
        .with("viewBox", "0 0 " + number(all.width()) + " " + number(all.height()))
        .with("font-family", FontMetrics.FAMILY)
        .with("role", "img")
        .with("aria-label", title)
        .containing(List.of(rectangle(all).with("fill", "#fff")))
        .containing(content);
  }

  public static SvgElement group(List<SvgElement> content) {
    return of("g").containing(content);
  }

  public static SvgElement rectangle(BoundingBox box) {
    return of("rect")
        .with("x", box.x())
        .with("y", box.y())
        .with("width", box.width())
        .with("height", box.height());
  }

  public static SvgElement circle(Point centre, double radius) {
    return of("circle").with("cx", centre.x()).with("cy", centre.y()).with("r", radius);
  }

  public static SvgElement polyline(List<Point> points) {
    return of("polyline").with("points", coordinates(points)).with("fill", "none");
  }

  public static SvgElement polygon(List<Point> points) {
    return of("polygon").with("points", coordinates(points));
  }

  public SvgElement with(String attribute, String value) {
    return new SvgElement(
        name, attributes + " " + attribute + "=\"" + MarkupEscaping.escape(value) + '"', content);
  }

  public SvgElement with(String attribute, double value) {
    return with(attribute, number(value));
  }

  public SvgElement stroked(String colour, double width) {
    return with("stroke", colour).with("stroke-width", width);
  }

  public SvgElement movedTo(Point origin) {
    return with("transform", "translate(" + coordinates(List.of(origin)) + ")");
  }

  public SvgElement saying(String text) {
    return new SvgElement(name, attributes, content + MarkupEscaping.escape(text));
  }

  public SvgElement containing(List<SvgElement> children) {
    String more = children.stream().map(child -> "\n" + child).collect(Collectors.joining());
    return new SvgElement(name, attributes, content + more);
  }

  /** As {@code 1,2 3.5,4}. */
  public static String coordinates(List<Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + "," + number(point.y()))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return "<" + name + attributes + (content.isEmpty() ? "/>" : ">" + content + "</" + name + ">");
  }
}
