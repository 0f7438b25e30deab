package hornet.simulation;

import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.model.Model;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * So many runs at each point of a sweep. Every point uses the same run numbers, which makes the
 * differences between points less noisy. A shard is a consecutive part of all those runs.
 *
 * @param timeline if there is one, the {@link TimeSeriesExperiment} is averaged; else the
 *     properties are estimated
 */
public record SimulationSweep(
    Simulation simulation, Sweep sweep, int runs, Optional<SamplingTimes> timeline, Shard shard) {

  /** A tally, with a value for each of the {@link #axes}. */
  public record Row(List<Rational> coordinates, SampleTally tally) {}

  /** The runs that the shard plays at one point. */
  private record Share(Map<String, Rational> point, int first, int end) {}

  /** What the clock of a series is called. */
  public static String clock(TimeDomain time) {
    return time == TimeDomain.DISCRETE ? "step" : "time";
  }

  /** The swept constants, and then the clock of a series. */
  public List<String> axes() {
    List<String> axes = new ArrayList<>(sweep.swept());
    timeline.ifPresent(unused -> axes.add(clock(simulation.time())));
    return axes;
  }

  /** Makes the model at every point first, so that bad input shows before any work. */
  public List<Row> rows(Function<Map<String, Rational>, Model> modelAt) {
    List<Share> shares = shares();
    shares.forEach(share -> sweep.at(share.point, () -> modelAt.apply(share.point)));
    List<Row> rows = new ArrayList<>();
    for (Share share : shares) {
      Model model = modelAt.apply(share.point);
      List<Rational> coordinates = sweep.coordinates(share.point);
      rows.addAll(sweep.at(share.point, () -> rowsAt(coordinates, model, share.first, share.end)));
    }
    return rows;
  }

  private List<Share> shares() {
    List<Map<String, Rational>> points = sweep.points();
    long all = (long) points.size() * runs;
    List<Share> shares = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      long first = Math.max(0, shard.start(all) - (long) i * runs);
      long end = Math.min(runs, shard.end(all) - (long) i * runs);
      if (first < end) {
        shares.add(new Share(points.get(i), (int) first, (int) end));
      }
    }
    return shares;
  }

  private List<Row> rowsAt(List<Rational> point, Model model, int first, int end) {
    if (timeline.isEmpty()) {
      return simulation.estimate(model, first, end).stream().map(t -> new Row(point, t)).toList();
    }
    TimeSeriesExperiment series = new TimeSeriesExperiment(model, timeline.get());
    int columns = series.columns().size();
    List<Row> rows = new ArrayList<>();
    for (SampleTally tally : simulation.average(model, series, first, end)) {
      List<Rational> coordinates = new ArrayList<>(point);
      coordinates.add(series.timeline().get(rows.size() / columns));
      rows.add(new Row(coordinates, tally));
    }
    return rows;
  }
}
