package hornet.report;

import static java.util.stream.Collectors.joining;

import hornet.base.Rational;
import hornet.report.plot.LinePlot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Plots readings along one axis: a panel for each quantity, a line for each choice of the others.
 */
public final class SweepPlot {
  private final List<String> axes;
  private final int along;
  private final Map<String, Map<String, List<LinePlot.Sample>>> panels = new LinkedHashMap<>();

  /** The x axis is the one with the index {@code along}. */
  public SweepPlot(List<String> axes, int along) {
    this.axes = List.copyOf(axes);
    this.along = along;
  }

  /** Adds a value within its band, at a coordinate for each axis. */
  public void add(
      List<Rational> coordinates, String quantity, double value, double low, double high) {
    String line =
        IntStream.range(0, axes.size())
            .filter(axis -> axis != along)
            .mapToObj(axis -> axes.get(axis) + " = " + coordinates.get(axis).toReadableString())
            .collect(joining(", "));
    panels
        .computeIfAbsent(quantity, unused -> new LinkedHashMap<>())
        .computeIfAbsent(line, unused -> new ArrayList<>())
        .add(new LinePlot.Sample(coordinates.get(along).doubleValue(), value, low, high));
  }

  public LinePlot plot(String title, String bandMeaning) {
    List<LinePlot.Panel> drawn = new ArrayList<>();
    panels.forEach(
        (quantity, lines) ->
            drawn.add(
                new LinePlot.Panel(
                    quantity,
                    lines.entrySet().stream()
                        .map(line -> new LinePlot.Series(line.getKey(), line.getValue()))
                        .toList())));
    return new LinePlot(title, axes.get(along), drawn, bandMeaning);
  }
}
