package hornet.report.plot;

import static java.util.Comparator.comparingDouble;

import hornet.layout.BoundingBox;
import hornet.layout.Point;
import hornet.report.plot.LinePlot.Sample;
import hornet.report.plot.LinePlot.Series;
import hornet.report.svg.SvgElement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The rectangle of one panel, in which it draws series. */
record PanelFrame(BoundingBox box, PlotAxis across, PlotAxis up) {
  /** A longer line has no dots, which would hide it. */
  private static final int MOST_DOTS = 30;

  private static final double BAR_WIDTH = 8;

  double x(double value) {
    return box.x() + across.share(value) * box.width();
  }

  double y(double value) {
    return box.bottom() - up.share(value) * box.height();
  }

  List<SvgElement> bands(Series series, SeriesStyle pen) {
    List<SvgElement> bands = new ArrayList<>();
    for (List<Sample> run : finiteRuns(series)) {
      if (run.stream().anyMatch(Sample::hasBand)) {
        List<Point> outline = bandEdge(run, sample -> sample.hasBand() ? sample.low() : sample.y());
        Collections.reverse(outline);
        outline.addAll(bandEdge(run, sample -> sample.hasBand() ? sample.high() : sample.y()));
        bands.add(pen.band(outline));
      }
    }
    return bands;
  }

  private List<Point> bandEdge(List<Sample> run, ToDoubleFunction<Sample> value) {
    List<Point> edge = trace(run, value);
    if (edge.size() == 1) {
      edge.add(edge.get(0).plus(BAR_WIDTH / 2, 0));
      edge.set(0, edge.get(0).plus(-BAR_WIDTH / 2, 0));
    }
    return edge;
  }

  List<SvgElement> lines(Series series, SeriesStyle pen) {
    List<SvgElement> lines = new ArrayList<>();
    for (List<Sample> run : finiteRuns(series)) {
      List<Point> points = trace(run, Sample::y);
      lines.add(pen.line(points));
      if (run.size() == 1 || series.samples().size() <= MOST_DOTS) {
        points.forEach(point -> lines.add(pen.dot(point)));
      }
    }
    for (Sample sample : series.samples()) {
      if (Double.isInfinite(sample.y())) {
        double sign = Math.signum(sample.y());
        Point edge = new Point(x(sample.x()), y(sample.y()));
        lines.add(pen.infinity(sign > 0 ? edge.plus(0, -7) : edge, sign));
      }
    }
    return lines;
  }

  private static List<List<Sample>> finiteRuns(Series series) {
    List<Sample> samples = series.samples();
    List<List<Sample>> runs = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= samples.size(); i++) {
      if (i == samples.size() || !Double.isFinite(samples.get(i).y())) {
        if (start < i) {
          runs.add(samples.subList(start, i));
        }
        start = i + 1;
      }
    }
    return runs;
  }

  /** The points of a line. Of those in one pixel column, the ends and extremes are enough. */
  private List<Point> trace(List<Sample> run, ToDoubleFunction<Sample> value) {
    List<Point> kept = new ArrayList<>();
    List<Point> column = new ArrayList<>();
    for (Sample sample : run) {
      Point point = new Point(x(sample.x()), y(value.applyAsDouble(sample)));
      if (!column.isEmpty() && point.x() >= column.get(0).x() + 1) {
        kept.addAll(outstanding(column));
        column.clear();
      }
      column.add(point);
    }
    kept.addAll(outstanding(column));
    return kept;
  }

  private static List<Point> outstanding(List<Point> column) {
    return Stream.of(
            column.get(0),
            Collections.min(column, comparingDouble(Point::y)),
            Collections.max(column, comparingDouble(Point::y)),
            column.get(column.size() - 1))
        .distinct()
        .sorted(comparingDouble(Point::x))
        .toList();
  }
}
