package hornet.task;

import hornet.analysis.OpenAnswers;
import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Rational;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.model.Model;
import hornet.simulation.SampleTally;
import hornet.simulation.Simulation;
import hornet.simulation.SimulationSweep;
import hornet.simulation.TimeSeriesExperiment;
import hornet.simulation.TimedRun;
import hornet.sweep.Shard;
import hornet.sweep.Sweep;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plays random runs of a model, finite or not. The seed and a run's number decide the run. */
public record SimulateTask(EngineSettings engine, long seed) {
  public static final int DEFAULT_RUNS = 10_000;
  public static final Rational DEFAULT_CONFIDENCE = Rational.of(95, 100);

  /** Run 0 in its initial state, to be played for so many steps or up to a time. */
  public record Trace(Model model, TimedRun run, long steps, double until) {}

  /** The rewards and labels of run 0, which is played whenever they are read. */
  public record Series(Simulation simulation, Model model, TimeSeriesExperiment experiment) {}

  /** The tallies of many runs, and what was played for them. */
  public record Estimates(SimulationSweep plan, List<SimulationSweep.Row> rows) {}

  public static double requireConfidence(double confidence) {
    if (!(confidence > 0 && confidence < 1)) {
      throw new BadInputException(Setting.CONFIDENCE, "it must lie between 0 and 1, as 0.99 does");
    }
    return confidence;
  }

  public Trace trace(ModelInput input, SimulationHorizon horizon) {
    Model model = input.model(engine.listener());
    long steps = horizon.traceSteps(model.time());
    return new Trace(model, simulation(model).start(model), steps, horizon.traceEnd());
  }

  public Series series(ModelInput input, SimulationHorizon horizon) {
    Model model = input.model(engine.listener());
    return new Series(
        simulation(model),
        model,
        new TimeSeriesExperiment(model, horizon.samplingTimes(model.time())));
  }

  /**
   * At each point of the sweep, averages the series up to the horizon if there is one, and
   * otherwise estimates the properties that have a horizon of their own.
   */
  public Estimates estimate(
      ModelInput input, Sweep sweep, Shard shard, int runs, Optional<SimulationHorizon> horizon) {
    if (runs < 1) {
      throw new BadInputException(Setting.RUNS, "there must be at least 1 run");
    }
    TaskListener listener = engine.listener();
    Map<String, Rational> first = sweep.points().get(0);
    Model sample = sweep.at(first, () -> input.at(first).model(listener));
    SimulationSweep plan =
        new SimulationSweep(
            simulation(sample),
            sweep,
            runs,
            horizon.map(given -> given.samplingTimes(sample.time())),
            shard);
    boolean takesAll = horizon.isPresent() || !input.overrides().queries().isEmpty();
    List<SimulationSweep.Row> rows =
        plan.rows(
            point -> {
              Model model = input.at(point).model(listener);
              return takesAll ? model : Simulation.withBoundedProperties(model, listener::show);
            });
    if (horizon.isEmpty() && shard.equals(Shard.WHOLE)) {
      rows.forEach(row -> warnIfConstant(row.tally()));
    }
    List<String> cut =
        rows.stream()
            .filter(row -> row.tally().cut() > 0)
            .map(row -> row.tally().quantity().name())
            .distinct()
            .toList();
    if (!cut.isEmpty()) {
      listener.warn(OpenAnswers.cutWarning(sample, cut));
    }
    return new Estimates(plan, rows);
  }

  Simulation simulation(Model model) {
    return new Simulation(
        engine.engine(), model.time(), seed, engine.exploration().threads(), engine.listener());
  }

  private void warnIfConstant(SampleTally tally) {
    if (tally.isConstant() && !tally.quantity().isIndicator()) {
      String message =
          "all runs gave '%s' one value, so its interval says nothing about rarer runs";
      engine
          .listener()
          .warn(
              Diagnostic.warning(SourcePosition.NONE, message.formatted(tally.quantity().name())));
    }
  }
}
