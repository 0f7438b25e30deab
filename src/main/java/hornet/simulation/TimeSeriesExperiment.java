package hornet.simulation;

import hornet.model.Definition;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/**
 * A model's rewards and labels over time. A state reward gives what the current state earns; a
 * reward that firings earn gives its total so far, as {@code NAME total}; a label gives 0 or 1.
 */
public final class TimeSeriesExperiment implements Experiment {
  /** Hears the values of the {@link #columns} at each time, in an array that is used again. */
  @FunctionalInterface
  public interface Listener {
    void sample(long index, double[] values);
  }

  private final SamplingTimes timeline;
  private final List<Reward> stateRewards;
  private final List<Reward> firingRewards;
  private final List<Definition> labels;
  private final boolean hasBounds;

  public TimeSeriesExperiment(Model model, SamplingTimes timeline) {
    this.timeline = timeline;
    this.stateRewards = model.rewards().stream().filter(r -> r.inState().isPresent()).toList();
    this.firingRewards = model.rewards().stream().filter(model::isEarnedByFirings).toList();
    this.labels = model.labels();
    this.hasBounds = !model.bounds().isEmpty();
  }

  public SamplingTimes timeline() {
    return timeline;
  }

  public List<MeasuredQuantity> columns() {
    List<MeasuredQuantity> columns = new ArrayList<>();
    stateRewards.forEach(reward -> columns.add(new MeasuredQuantity(reward.name(), false)));
    firingRewards.forEach(
        reward -> columns.add(new MeasuredQuantity(reward.name() + " total", false)));
    labels.forEach(label -> columns.add(new MeasuredQuantity(label.name(), true)));
    if (hasBounds) {
      columns.add(new MeasuredQuantity("truncated", true));
    }
    return columns;
  }

  /** The columns at the first time, then at the second, and so on. */
  @Override
  public List<MeasuredQuantity> quantities() {
    return Collections.nCopies(Math.toIntExact(timeline.size()), columns()).stream()
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Runnable attach(TimedRun run, List<SampleTally.Builder> tallies) {
    return player(
        run,
        (index, values) -> {
          for (int i = 0; i < values.length; i++) {
            tallies.get((int) index * values.length + i).add(values[i], run.walker().isTruncated());
          }
        });
  }

  /** Plays the run from its start to the end of the timeline. */
  Runnable player(TimedRun run, Listener listener) {
    List<RewardAccumulator> accounts =
        firingRewards.stream().map(r -> new RewardAccumulator(run, r)).toList();
    List<DoubleUnaryOperator> gauges = gauges(run, accounts);
    double[] values = new double[gauges.size()];
    long size = timeline.size();
    return () -> {
      accounts.forEach(RewardAccumulator::enter);
      for (long index = 0; index < size; index++) {
        double time = timeline.get(index).doubleValue();
        while (run.leavesAt() <= time) {
          run.advance();
          accounts.forEach(RewardAccumulator::enter);
        }
        for (int i = 0; i < values.length; i++) {
          values[i] = gauges.get(i).applyAsDouble(time);
        }
        listener.sample(index, values);
      }
    };
  }

  /** For each column, its value at a time. */
  private List<DoubleUnaryOperator> gauges(TimedRun run, List<RewardAccumulator> accounts) {
    List<DoubleUnaryOperator> gauges = new ArrayList<>();
    for (Reward reward : stateRewards) {
      DoubleSupplier earns = run.walker().watchState(reward);
      gauges.add(time -> earns.getAsDouble());
    }
    accounts.forEach(account -> gauges.add(account::until));
    for (Definition label : labels) {
      BooleanSupplier holds = run.walker().watch(new Expr.Call(label, List.of(), label.position()));
      gauges.add(time -> holds.getAsBoolean() ? 1 : 0);
    }
    if (hasBounds) {
      gauges.add(time -> run.walker().isTruncated() ? 1 : 0);
    }
    return gauges;
  }
}
