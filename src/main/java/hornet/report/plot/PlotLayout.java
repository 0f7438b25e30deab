package hornet.report.plot;

import hornet.layout.BoundingBox;
import hornet.layout.Point;
import hornet.layout.Size;
import hornet.report.plot.LinePlot.Panel;
import hornet.report.plot.LinePlot.Sample;
import hornet.report.plot.LinePlot.Series;
import hornet.report.svg.FontMetrics;
import hornet.report.svg.FontMetrics.Anchor;
import hornet.report.svg.SvgElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Arranges a plot's title, panels, axes and legend, and grows to fit their text. */
final class PlotLayout {
  private static final FontMetrics TITLE = new FontMetrics(14, FontMetrics.Style.BOLD, "#000");
  private static final FontMetrics LABEL = new FontMetrics(13, FontMetrics.Style.PLAIN, "#000");
  private static final FontMetrics SMALL = new FontMetrics(12, FontMetrics.Style.PLAIN, "#222");
  private static final double MARGIN = 12;
  private static final double PANEL_GAP = 24;
  private static final double KEY_WIDTH = 30;
  private static final double KEY_HEIGHT = 19;

  /** A line of the legend, whose sign is drawn around a point. */
  private record Key(String text, Function<Point, SvgElement> sign) {}

  private final LinePlot plot;
  private final PlotAxis across;
  private final List<String> names;
  private final List<SvgElement> elements = new ArrayList<>();

  PlotLayout(LinePlot plot) {
    this.plot = plot;
    this.across = PlotAxis.ofArguments(samples().mapToDouble(Sample::x));
    this.names = series().map(Series::name).distinct().toList();
  }

  SvgElement picture() {
    List<PlotAxis> axes = plot.panels().stream().map(PlotLayout::axisOf).toList();
    double left = MARGIN + 32 + widest(SMALL, axes.stream().flatMap(up -> up.labels().stream()));
    double tickWidth = widest(SMALL, across.labels().stream());
    double width =
        Math.max(
            Math.max(460, across.ticks().size() * (tickWidth + 10)),
            Math.max(TITLE.width(plot.title()), LABEL.width(xLabel())));
    double top = MARGIN + (plot.title().isEmpty() ? 6 : 30);
    elements.add(TITLE.text(plot.title(), new Point(left + width / 2, MARGIN + 8), Anchor.MIDDLE));
    double y = top;
    for (int i = 0; i < axes.size(); i++) {
      Panel panel = plot.panels().get(i);
      double height = Math.max(axes.size() == 1 ? 280 : 170, LABEL.width(panel.yLabel()));
      draw(panel, new PanelFrame(new BoundingBox(left, y, width, height), across, axes.get(i)));
      y += height + PANEL_GAP;
    }
    drawXLabels(new BoundingBox(left, y - PANEL_GAP, width, 0));
    BoundingBox legend = drawLegend(new Point(left + width + 18, top));
    double right = Math.max(legend.right(), left + width + tickWidth / 2);
    Size size = new Size(right + MARGIN, Math.max(y + 20, legend.bottom()) + MARGIN);
    return SvgElement.picture(plot.title(), size, elements);
  }

  private static PlotAxis axisOf(Panel panel) {
    return PlotAxis.ofValues(
        panel.series().stream()
            .flatMap(series -> series.samples().stream())
            .filter(sample -> Double.isFinite(sample.y()))
            .flatMapToDouble(sample -> DoubleStream.of(sample.y(), sample.low(), sample.high())));
  }

  private void draw(Panel panel, PanelFrame frame) {
    BoundingBox box = frame.box();
    List<String> labels = frame.up().labels();
    for (int i = 0; i < labels.size(); i++) {
      Point tick = new Point(box.x(), frame.y(frame.up().ticks().get(i).doubleValue()));
      rule(tick, tick.plus(box.width(), 0), "#e4e4e4");
      rule(tick, tick.plus(-4, 0), "#222");
      elements.add(SMALL.text(labels.get(i), tick.plus(-8, 0), Anchor.END));
    }
    for (int i = 0; i < across.ticks().size(); i++) {
      rule(xTick(box, i), xTick(box, i).plus(0, -box.height()), "#e4e4e4");
      rule(xTick(box, i), xTick(box, i).plus(0, 4), "#222");
    }
    elements.add(SvgElement.rectangle(box).with("fill", "none").stroked("#222", 0.8));
    SvgElement yLabel = LABEL.text(panel.yLabel(), new Point(0, 0), Anchor.MIDDLE);
    elements.add(
        SvgElement.group(List.of(yLabel.with("transform", "rotate(-90)")))
            .movedTo(new Point(MARGIN + 8, box.centre().y())));
    panel.series().forEach(series -> elements.addAll(frame.bands(series, pen(series.name()))));
    panel.series().forEach(series -> elements.addAll(frame.lines(series, pen(series.name()))));
  }

  private void drawXLabels(BoundingBox baseline) {
    List<String> labels = across.labels();
    for (int i = 0; i < labels.size(); i++) {
      elements.add(SMALL.text(labels.get(i), xTick(baseline, i).plus(0, 15), Anchor.MIDDLE));
    }
    elements.add(LABEL.text(xLabel(), baseline.centre().plus(0, 36), Anchor.MIDDLE));
  }

  private String xLabel() {
    return plot.xLabel() + (across.isLogarithmic() ? " (log scale)" : "");
  }

  private Point xTick(BoundingBox box, int index) {
    double share = across.share(across.ticks().get(index).doubleValue());
    return new Point(box.x() + share * box.width(), box.bottom());
  }

  private BoundingBox drawLegend(Point corner) {
    List<Key> keys = keys();
    for (int i = 0; i < keys.size(); i++) {
      Point start = corner.plus(0, (i + 0.5) * KEY_HEIGHT);
      elements.add(keys.get(i).sign().apply(start.plus(KEY_WIDTH / 2, 0)));
      elements.add(SMALL.text(keys.get(i).text(), start.plus(KEY_WIDTH + 7, 0), Anchor.START));
    }
    double width = keys.isEmpty() ? 0 : KEY_WIDTH + 7 + widest(SMALL, keys.stream().map(Key::text));
    return new BoundingBox(corner.x(), corner.y(), width, keys.size() * KEY_HEIGHT);
  }

  private List<Key> keys() {
    double half = KEY_WIDTH / 2;
    List<Key> keys = new ArrayList<>();
    for (String name : names) {
      if (!name.isEmpty()) {
        keys.add(new Key(name, at -> pen(name).line(List.of(at.plus(-half, 0), at.plus(half, 0)))));
      }
    }
    SeriesStyle common = names.size() == 1 ? SeriesStyle.numbered(0) : SeriesStyle.NEUTRAL;
    if (samples().anyMatch(Sample::hasBand)) {
      List<Point> corners =
          List.of(
              new Point(-half, -5), new Point(half, -5), new Point(half, 5), new Point(-half, 5));
      keys.add(new Key(plot.bandMeaning(), at -> common.band(corners).movedTo(at)));
    }
    if (samples().anyMatch(sample -> Double.isInfinite(sample.y()))) {
      keys.add(new Key("infinite", at -> common.infinity(at, 1)));
    }
    return keys;
  }

  private void rule(Point from, Point to, String colour) {
    elements.add(SvgElement.polyline(List.of(from, to)).stroked(colour, 0.8));
  }

  private SeriesStyle pen(String name) {
    return SeriesStyle.numbered(names.indexOf(name));
  }

  private Stream<Series> series() {
    return plot.panels().stream().flatMap(panel -> panel.series().stream());
  }

  private Stream<Sample> samples() {
    return series().flatMap(series -> series.samples().stream());
  }

  private static double widest(FontMetrics font, Stream<String> lines) {
    return lines.mapToDouble(font::width).max().orElse(0);
  }
}
