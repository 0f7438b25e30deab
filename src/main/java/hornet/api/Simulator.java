package hornet.api;

import hornet.base.BadInputException;
import hornet.base.Rational;
import hornet.base.Setting;
import hornet.chain.TimeDomain;
import hornet.simulation.SimulationSweep;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import hornet.task.EngineSettings;
import hornet.task.SimulateTask;
import hornet.task.SimulationHorizon;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Estimates from random runs of a model, finite or not. The seed decides the runs, and the number
 * of threads does not.
 */
public final class Simulator {
  private final SimulateTask task;
  private final Optional<TimeMode> mode;
  private final int runs;
  private final double confidence;

  private Simulator(SimulateTask task, Optional<TimeMode> mode, int runs, double confidence) {
    this.task = task;
    this.mode = mode;
    this.runs = runs;
    this.confidence = confidence;
  }

  /** In each model's own time mode, with 10,000 runs, the seed 1 and a confidence of 0.95. */
  public static Simulator standard() {
    return new Simulator(
        new SimulateTask(EngineSettings.QUIET, 1),
        Optional.empty(),
        SimulateTask.DEFAULT_RUNS,
        SimulateTask.DEFAULT_CONFIDENCE.doubleValue());
  }

  public Simulator withTime(TimeMode other) {
    return new Simulator(task, Optional.of(other), runs, confidence);
  }

  public Simulator withSeed(long seed) {
    return new Simulator(new SimulateTask(task.engine(), seed), mode, runs, confidence);
  }

  public Simulator withRuns(int count) {
    return new Simulator(task, mode, count, confidence);
  }

  /** That of each interval, between 0 and 1. */
  public Simulator withConfidence(double level) {
    return new Simulator(
        task, mode, runs, HornetException.around(() -> SimulateTask.requireConfidence(level)));
  }

  public Simulator withWarnings(Consumer<String> listener) {
    EngineSettings engine = task.engine().withListener(Warnings.to(listener));
    return new Simulator(new SimulateTask(engine, task.seed()), mode, runs, confidence);
  }

  /** An estimate for each property that has a horizon, by name and in their order. */
  public Map<String, Estimate> estimate(HornetModel model) {
    return sweep(model, List.of()).get(0).results();
  }

  /** The estimate for a query such as {@code P=? [ F<=50 goal ]}, or the property of that name. */
  public Estimate estimate(HornetModel model, String query) {
    return estimate(model.withQueries(List.of(query))).values().iterator().next();
  }

  /** The estimates over ranges as in {@link Analyser#sweep}. Every point uses the same seed. */
  public List<SweepPoint<Estimate>> sweep(HornetModel model, List<String> ranges) {
    return HornetException.around(() -> play(model, ranges, Optional.empty()));
  }

  /**
   * The mean of each reward and label from the start to an end, at regular gaps. Both count steps
   * in discrete time, and are text because they are exact.
   */
  public List<SweepPoint<Estimate>> series(HornetModel model, String end, String gap) {
    return HornetException.around(
        () -> {
          Rational last = number(end, Setting.END_TIME);
          boolean countsSteps = model.timeIn(mode) == TimeDomain.DISCRETE && last.isInt();
          SimulationHorizon horizon =
              new SimulationHorizon(
                  countsSteps ? Optional.of((long) last.intValueExact()) : Optional.empty(),
                  countsSteps ? Optional.empty() : Optional.of(last),
                  Optional.of(number(gap, Setting.SAMPLING_GAP)));
          return play(model, List.of(), Optional.of(horizon));
        });
  }

  private static Rational number(String text, Setting setting) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(setting, "'" + text + "' is no number such as 3, 0.25 or 1/3");
    }
  }

  private List<SweepPoint<Estimate>> play(
      HornetModel model, List<String> ranges, Optional<SimulationHorizon> horizon) {
    SimulateTask.Estimates estimates =
        task.estimate(model.input(mode), Sweep.parse(ranges), Shard.WHOLE, runs, horizon);
    Map<List<Rational>, Map<String, Estimate>> byPoint = new LinkedHashMap<>();
    for (SimulationSweep.Row row : estimates.rows()) {
      byPoint
          .computeIfAbsent(row.coordinates(), unused -> new LinkedHashMap<>())
          .put(row.tally().quantity().name(), new Estimate(row.tally(), confidence));
    }
    return byPoint.entrySet().stream()
        .map(point -> new SweepPoint<>(estimates.plan().axes(), point.getKey(), point.getValue()))
        .toList();
  }
}
