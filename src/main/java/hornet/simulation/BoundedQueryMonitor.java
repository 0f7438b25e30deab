package hornet.simulation;

import hornet.model.Query;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** Follows runs, and decides a bounded query on each. */
@FunctionalInterface
interface BoundedQueryMonitor {
  /** What {@link #look} gives while the query is open. */
  double UNDECIDED = Double.NaN;

  /** The query's value on this run, or NaN. Is called once in each state until it gives a value. */
  double look();

  static BoundedQueryMonitor of(Query query, TimedRun run) {
    double horizon = query.horizon().orElseThrow().doubleValue();
    BooleanSupplier isLast = () -> run.leavesAt() > horizon;
    if (query instanceof Query.Until until) {
      BooleanSupplier goal = run.walker().watch(until.goal());
      BooleanSupplier stay = run.walker().watch(until.stay());
      return () ->
          goal.getAsBoolean() ? 1 : isLast.getAsBoolean() || !stay.getAsBoolean() ? 0 : UNDECIDED;
    }
    if (query instanceof Query.Always always) {
      BooleanSupplier holds = run.walker().watch(always.condition());
      return () -> !holds.getAsBoolean() ? 0 : isLast.getAsBoolean() ? 1 : UNDECIDED;
    }
    if (query instanceof Query.InstantReward instant) {
      DoubleSupplier reward = run.walker().watchState(instant.reward());
      return () -> isLast.getAsBoolean() ? reward.getAsDouble() : UNDECIDED;
    }
    RewardAccumulator account =
        new RewardAccumulator(run, ((Query.CumulativeReward) query).reward());
    return () -> {
      account.enter();
      return isLast.getAsBoolean() ? MeasuredQuantity.finite(account.until(horizon)) : UNDECIDED;
    };
  }

  /** Whether a query that was decided in the run's current state was decided by a bound. */
  static boolean isCut(Query query, TimedRun run) {
    return run.walker().isTruncated()
        && !query.isAboutTruncation()
        && !(query instanceof Query.CumulativeReward cumulative
            && run.enteredAt() >= cumulative.end().doubleValue());
  }
}
