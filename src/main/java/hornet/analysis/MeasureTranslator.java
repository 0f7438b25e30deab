package hornet.analysis;

import hornet.base.Rational;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.solver.ChainSolver;
import hornet.chain.solver.StateQuantity;
import hornet.model.Query;
import hornet.model.Reward;
import hornet.model.StateFormula;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns a measure into questions about the chain. Every path formula is monotone in its operands,
 * so the states where they are certain give its least value, and those where they are possible its
 * greatest.
 *
 * @param unknown absorbing states that stand for an unknown future
 * @param verdicts of a formula in all states; it is undecided in the unknown ones
 */
record MeasureTranslator(
    ChainSolver solver,
    TimeDomain time,
    BitSet unknown,
    Function<StateFormula, StateVerdicts> verdicts,
    Function<Reward, RewardStructure> rewards) {

  MeasureBounds bounds(Query.Measure measure) {
    if (measure instanceof Query.OnReward onReward) {
      return reward(onReward);
    }
    Query.Probability normal =
        measure instanceof Query.Invariance path
            ? path.asRelease(time)
            : (Query.Probability) measure;
    List<StateVerdicts> operands = normal.formulas().stream().map(verdicts).toList();
    List<BitSet> certain = sets(normal, operands, StateVerdicts::certain);
    List<BitSet> possible = sets(normal, operands, StateVerdicts::possible);
    StateQuantity value = probability(normal, certain);
    if (certain.equals(possible)) {
      return new MeasureBounds(value, Optional.empty(), Optional.empty());
    }
    boolean isOtherwiseDecided =
        operands.stream().allMatch(operand -> operand.undecided().equals(unknown));
    return new MeasureBounds(
        value,
        Optional.of(probability(normal, possible)),
        isOtherwiseDecided ? Optional.of(cut(normal, certain)) : Optional.empty());
  }

  /** The truncated state satisfies not even {@code true}, but {@code F} may wait there too. */
  private List<BitSet> sets(
      Query.Probability query, List<StateVerdicts> operands, Function<StateVerdicts, BitSet> side) {
    return query instanceof Query.Until until && until.stay().isTrue()
        ? List.of(solver.everywhere(), side.apply(operands.get(1)))
        : operands.stream().map(side).toList();
  }

  private StateQuantity probability(Query.Probability query, List<BitSet> operands) {
    if (query instanceof Query.OnPath path) {
      TimeInterval when = path.window().in(time);
      return path instanceof Query.Until
          ? solver.until(operands.get(0), operands.get(1), when)
          : solver.release(operands.get(0), operands.get(1), when);
    }
    return query instanceof Query.Next
        ? solver.next(operands.get(0))
        : solver.longRun(operands.get(0));
  }

  private StateQuantity cut(Query.Probability query, List<BitSet> operands) {
    if (query instanceof Query.OnPath path) {
      BitSet before =
          path instanceof Query.Until
              ? operands.get(0)
              : StateSets.without(solver.everywhere(), operands.get(0));
      BitSet within =
          path instanceof Query.Until
              ? StateSets.without(before, operands.get(1))
              : StateSets.intersection(before, operands.get(1));
      return solver.until(
          StateSets.union(before, unknown), within, unknown, path.window().in(time));
    }
    return query instanceof Query.Next
        ? solver.next(unknown)
        : solver.until(solver.everywhere(), unknown, TimeInterval.ALL);
  }

  private MeasureBounds reward(Query.OnReward query) {
    RewardStructure earned = rewards.apply(query.reward());
    if (query instanceof Query.ReachReward reach) {
      StateVerdicts goal = verdicts.apply(reach.goal());
      BitSet before = StateSets.without(solver.everywhere(), goal.possible());
      return cutBy(
          solver.reachReward(earned, goal.certain()), before, goal.undecided(), Optional.empty());
    }
    Optional<Rational> horizon = query.horizon();
    StateQuantity value;
    if (query instanceof Query.CumulativeReward cumulative) {
      value = solver.cumulativeReward(earned, cumulative.end());
      if (time == TimeDomain.DISCRETE) {
        // The last step earns its reward even if it leads out of bounds.
        horizon = Optional.of(cumulative.end().subtract(Rational.ONE).max(Rational.ZERO));
      }
    } else if (horizon.isPresent()) {
      value = solver.instantReward(earned, horizon.get());
    } else {
      value =
          query instanceof Query.TotalReward
              ? solver.totalReward(earned)
              : solver.longRunReward(earned);
    }
    return cutBy(value, solver.everywhere(), unknown, horizon);
  }

  private MeasureBounds cutBy(
      StateQuantity value, BitSet before, BitSet ends, Optional<Rational> horizon) {
    return new MeasureBounds(
        value,
        Optional.empty(),
        ends.isEmpty()
            ? Optional.empty()
            : Optional.of(solver.until(before, ends, TimeInterval.upTo(horizon))));
  }
}
