package hornet.simulation;

import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.model.Query;
import hornet.model.StateFormula;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** Follows runs, and decides a bounded query on each. */
@FunctionalInterface
interface BoundedQueryMonitor {
  /** What {@link #look} gives while the query is open. */
  double UNDECIDED = Double.NaN;

  /** The query's value on this run, or NaN. Is called once in each state until it gives a value. */
  double look();

  /** Why runs cannot decide a query, if so. */
  static Optional<String> obstacle(Query query) {
    if (query instanceof Query.Truth) {
      return Optional.of("it asks for a verdict, which no estimate proves");
    }
    if (!(query instanceof Query.Measure) || query instanceof Query.Term) {
      return Optional.of(
          query instanceof Query.Filter || query instanceof Query.Count
              ? "it has a filter"
              : "it is no single P or R query");
    }
    if (query.subformulas().anyMatch(formula -> formula.asTerm().isEmpty())) {
      return Optional.of("it has a nested query, a filter or the label \"init\"");
    }
    return query.horizon().isPresent() || query instanceof Query.Next
        ? Optional.empty()
        : Optional.of("it has no horizon");
  }

  /** For a query without an {@link #obstacle}. */
  static BoundedQueryMonitor of(Query query, TimedRun run) {
    TimeDomain time = run.time();
    if (query instanceof Query.Next next) {
      BooleanSupplier holds = watch(next.condition(), run);
      return () ->
          run.steps() == 0 && !run.walker().isAbsorbed() ? UNDECIDED : holds.getAsBoolean() ? 1 : 0;
    }
    if (query instanceof Query.Until until) {
      BooleanSupplier stay = until.stay().isTrue() ? () -> true : watch(until.stay(), run);
      return until(stay, watch(until.goal(), run), until.window().in(time), run);
    }
    if (query instanceof Query.Invariance invariance) {
      Query.Release release = invariance.asRelease(time);
      BoundedQueryMonitor violation =
          until(
              watch(new StateFormula.Not(release.releasing()), run),
              watch(new StateFormula.Not(release.holding()), run),
              release.window().in(time),
              run);
      return () -> isCut(query, run) ? 0 : 1 - violation.look();
    }
    double horizon = query.horizon().orElseThrow().doubleValue();
    BooleanSupplier isLast = () -> run.leavesAt() > horizon;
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

  /** A goal that was entered before the interval counts only if a run may stay there until then. */
  private static BoundedQueryMonitor until(
      BooleanSupplier stay, BooleanSupplier goal, TimeInterval when, TimedRun run) {
    double from = when.from().doubleValue();
    double to = when.to().orElseThrow().doubleValue();
    return () -> {
      if (run.leavesAt() > from
          && goal.getAsBoolean()
          && (run.enteredAt() >= from || stay.getAsBoolean())) {
        return 1;
      }
      return run.leavesAt() > to || !stay.getAsBoolean() ? 0 : UNDECIDED;
    };
  }

  /** For conditions, and what {@link Query.Invariance#asRelease} makes of them. */
  private static BooleanSupplier watch(StateFormula formula, TimedRun run) {
    if (formula instanceof StateFormula.Not not) {
      BooleanSupplier operand = watch(not.operand(), run);
      return () -> !operand.getAsBoolean();
    }
    if (formula instanceof StateFormula.Joined joined) {
      BooleanSupplier left = watch(joined.left(), run);
      BooleanSupplier right = watch(joined.right(), run);
      boolean isOr = joined.connective() == StateFormula.Connective.OR;
      return () -> left.getAsBoolean() == isOr || right.getAsBoolean();
    }
    return run.walker().watch(formula.asTerm().orElseThrow());
  }

  /** Whether a query that was decided in the run's current state was decided by a bound. */
  static boolean isCut(Query query, TimedRun run) {
    return run.walker().isTruncated()
        && !query.isAboutTruncation()
        && !(query instanceof Query.CumulativeReward cumulative
            && run.enteredAt() >= cumulative.end().doubleValue());
  }
}
