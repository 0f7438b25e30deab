package hornet.simulation;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.chain.TimeDomain;
import hornet.engine.Engine;
import hornet.model.Model;
import hornet.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Simulates models, finite or not. Runs are numbered from 0, and the seed and its number decide a
 * run: not the threads, and not which other runs are played.
 */
public record Simulation(
    Engine engine, TimeDomain time, long seed, int threads, ProgressListener progress) {
  /** The most values that a series over several runs may hold. */
  public static final int MAX_SERIES_VALUES = 1_000_000;

  /** Run 0, in its initial state. */
  public TimedRun start(Model model) {
    TimedRun run = newRun(model);
    run.start(0);
    return run;
  }

  /** Plays run 0. It holds nothing, however long the timeline is. */
  public void sample(
      Model model, TimeSeriesExperiment series, TimeSeriesExperiment.Listener listener) {
    series.player(start(model), listener).run();
  }

  /** A tally for each of the model's properties, which must be bounded, over some runs. */
  public List<SampleTally> estimate(Model model, int firstRun, int endRun) {
    model.properties().forEach(Simulation::requireDecidable);
    Property.requireWholeSteps(model.properties(), time);
    return play(model, new QueryExperiment(model.properties()), firstRun, endRun);
  }

  /**
   * A tally for each of the series' {@linkplain TimeSeriesExperiment#quantities quantities}, over
   * some runs.
   */
  public List<SampleTally> average(
      Model model, TimeSeriesExperiment series, int firstRun, int endRun) {
    if (series.timeline().size() > MAX_SERIES_VALUES / Math.max(1, series.columns().size())) {
      throw new LimitException(
          "the series passes the limit of " + MAX_SERIES_VALUES + " values",
          new Remedy("sample less often with {}", Setting.SAMPLING_GAP));
    }
    return play(model, series, firstRun, endRun);
  }

  /**
   * The model with only those properties that simulation can estimate, and a note on each other.
   */
  public static Model withBoundedProperties(Model model, Consumer<Diagnostic> notes) {
    List<Property> bounded = new ArrayList<>();
    for (Property property : model.properties()) {
      Optional<String> obstacle = BoundedQueryMonitor.obstacle(property.query());
      if (obstacle.isEmpty()) {
        bounded.add(property);
      } else {
        notes.accept(
            Diagnostic.note(
                SourcePosition.NONE,
                "'" + property.name() + "' is left out, as " + obstacle.get()));
      }
    }
    if (bounded.isEmpty()) {
      throw new BadInputException(
          "the model has no property that simulation answers",
          new Remedy("give one with {}", Setting.QUERY));
    }
    return model.withProperties(bounded);
  }

  private static void requireDecidable(Property property) {
    Optional<String> obstacle = BoundedQueryMonitor.obstacle(property.query());
    if (obstacle.isPresent()) {
      throw new BadInputException(
          property.position(),
          "simulation cannot answer this query, as "
              + obstacle.get()
              + "; it answers P=? and R=? with a horizon, such as F<=100, U[10,40], I=100 or C<=100, and X");
    }
  }

  private List<SampleTally> play(Model model, Experiment experiment, int firstRun, int endRun) {
    return new ParallelRuns(experiment, () -> newRun(model), firstRun, endRun, progress)
        .play(threads);
  }

  private TimedRun newRun(Model model) {
    return new TimedRun(engine.walker(model), time, seed, progress);
  }
}
