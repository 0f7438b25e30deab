package hornet.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.report.plot.LinePlot.Panel;
import hornet.report.plot.LinePlot.Sample;
import hornet.report.plot.LinePlot.Series;
import hornet.testing.Svg;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class LinePlotTest {
  private static final String FIRST_COLOUR = "#0072b2";

  @Test
  void labelsItsAxesAndNamesEachSeriesOnce() {
    Series low = new Series("<low>", List.of(Sample.of(1, 1), Sample.of(2, 2)));
    Series high = new Series("high & dry", List.of(new Sample(1, 3, 2, 4)));
    List<Panel> panels =
        List.of(new Panel("gain", List.of(low, high)), new Panel("loss", List.of(low)));

    Svg svg = Svg.parse(new LinePlot("title", "size", panels, "95%").svg());

    assertThat(svg.texts())
        .containsOnlyOnce("title", "size", "gain", "loss", "<low>", "high & dry", "95%");
  }

  @Test
  void putsValuesAndBandsWhereTheAxesSay() {
    Svg svg = plot(List.of(Sample.of(4, 10), Sample.of(0, 0), new Sample(1, 5, 5, 7.5)));

    Element frame = svg.all("rect", "fill", "none").get(0);
    assertThat(shares(lines(svg).get(0), frame)).containsExactly("0,0", "25,50", "100,100");
    assertThat(shares(svg.all("polygon").get(0), frame)).contains("25,50", "25,75");
  }

  @Test
  void breaksTheLineAtMissingAndInfiniteValues() {
    double[] values = {1, 2, Double.NaN, 2, 3, Double.POSITIVE_INFINITY, 1};

    Svg svg = plot(IntStream.range(0, 7).mapToObj(i -> Sample.of(i, values[i])).toList());

    assertThat(lines(svg)).hasSize(3);
    assertThat(svg.all("circle")).hasSize(5);
    assertThat(svg.all("polygon")).as("the triangle and its key").hasSize(2);
    assertThat(svg.texts()).contains("infinite").doesNotContain("band");
  }

  @Test
  void thinsALongSeriesButKeepsItsPeak() {
    Svg svg =
        plot(IntStream.range(0, 100_000).mapToObj(i -> Sample.of(i, i == 50_001 ? 1 : 0)).toList());

    assertThat(shares(lines(svg).get(0), svg.all("rect", "fill", "none").get(0)))
        .hasSizeLessThan(2000)
        .contains("50,100");
  }

  @Test
  void drawsAxesEvenWithoutValues() {
    assertThat(plot(List.of()).texts()).contains("x", "y", "0", "1");
  }

  private static Svg plot(List<Sample> samples) {
    Panel panel = new Panel("y", List.of(new Series("", samples)));
    return Svg.parse(new LinePlot("", "x", List.of(panel), "band").svg());
  }

  private static List<Element> lines(Svg svg) {
    return svg.all("polyline", "stroke", FIRST_COLOUR);
  }

  /** Each point in per cent of the frame, from its bottom left corner. */
  private static List<String> shares(Element shape, Element frame) {
    return Arrays.stream(shape.getAttribute("points").split(" "))
        .map(point -> point.split(","))
        .map(
            xy ->
                share(xy[0], frame, "x", "width")
                    + ","
                    + (100 - share(xy[1], frame, "y", "height")))
        .toList();
  }

  private static long share(String at, Element frame, String start, String extent) {
    double offset = Double.parseDouble(at) - Double.parseDouble(frame.getAttribute(start));
    return Math.round(100 * offset / Double.parseDouble(frame.getAttribute(extent)));
  }
}
