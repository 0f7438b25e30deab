package hornet.report.plot;

import java.util.Comparator;
import java.util.List;

/**
 * A line plot: panels, one above the other, over a common x axis. Give each quantity a panel, as
 * their scales differ. Series of one name look the same in all panels and share a legend entry. The
 * x axis is logarithmic if its values are spread that way.
 *
 * @param bandMeaning what the legend calls the bands, if there are any: "95% confidence interval"
 */
public record LinePlot(String title, String xLabel, List<Panel> panels, String bandMeaning) {
  /** Series that share a y axis. */
  public record Panel(String yLabel, List<Series> series) {
    public Panel {
      series = List.copyOf(series);
    }
  }

  /** A line, in any order of x. One with an empty name has no legend entry. */
  public record Series(String name, List<Sample> samples) {
    public Series {
      samples = samples.stream().sorted(Comparator.comparingDouble(Sample::x)).toList();
    }
  }

  /**
   * A value, within a band from low to high. NaN is a missing value and leaves a gap; an infinite
   * one is marked at the edge of the panel, and an infinite band runs to that edge.
   */
  public record Sample(double x, double y, double low, double high) {
    public Sample {
      if (!Double.isFinite(x)) {
        throw new IllegalArgumentException("a sample at x = " + x);
      }
    }

    /** A value without a band. */
    public static Sample of(double x, double y) {
      return new Sample(x, y, y, y);
    }

    boolean hasBand() {
      return Double.isFinite(y) && low < high;
    }
  }

  public LinePlot {
    panels = List.copyOf(panels);
  }

  /** The text of an SVG file. */
  public String svg() {
    return new PlotLayout(this).picture() + "\n";
  }
}
