package hornet.analysis;

import hornet.base.LimitException;
import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.Rewards;
import hornet.chain.Time;
import hornet.chain.numeric.Estimate;
import hornet.chain.numeric.Wide;
import hornet.chain.solver.Accuracy;
import hornet.chain.solver.Solver;
import hornet.engine.StateSpace;
import hornet.model.Expr;
import hornet.model.Query;
import hornet.model.Reward;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Turns queries on a state space into questions about its chain: one value and one cut each. */
final class Checker {
  /** A chance that is only compared with the error need not be known well. */
  private static final Accuracy ROUGH = new Accuracy(0.01, false);

  /** If the value is still 0 when the frontier is this unlikely, only the whole chain can tell. */
  private static final Wide HOPELESS = Wide.of(1e-300);

  private final StateSpace space;
  private final Time time;
  private final Accuracy accuracy;
  private final Solver solver;

  /** For what never comes with a fraction, such as a cut. */
  private final Solver rounding;

  private final Map<Expr, BitSet> conditions = new HashMap<>();
  private final Map<Reward, Rewards> rewards = new HashMap<>();

  Checker(StateSpace space, Time time, Accuracy accuracy, Progress progress) {
    this.space = space;
    this.time = time;
    this.accuracy = accuracy;
    this.solver = new Solver(space.chain(), time, accuracy, progress);
    this.rounding = solver.with(new Accuracy(accuracy.precision(), false));
  }

  /**
   * The space must be as deep as {@link Depth} says. There is no answer yet to a time-bounded
   * probability if a run is too likely to get to the frontier.
   */
  Optional<Answer> answer(Query query) {
    BitSet frontier = Landmarks.frontier(space);
    Wide unknown =
        time == Time.DISCRETE || frontier.isEmpty()
            ? Wide.ZERO
            : solver.with(ROUGH).until(undecided(query), frontier, query.horizon()).upper();
    return unknown.isZero()
        ? Optional.of(new Answer(value(query), cut(query)))
        : answerShortOf(frontier, unknown, query);
  }

  private Estimate value(Query query) {
    if (query instanceof Query.LongRun longRun) {
      return solver.longRun(satisfying(longRun.condition()));
    }
    if (!(query instanceof Query.OnReward onReward)) {
      return probability(query, new BitSet(), solver);
    }
    Rewards earned = rewards.computeIfAbsent(onReward.reward(), space::rewards);
    if (query instanceof Query.InstantReward instant) {
      return solver.instantReward(earned, instant.instant());
    }
    if (query instanceof Query.CumulativeReward cumulative) {
      return solver.cumulativeReward(earned, cumulative.end());
    }
    return query instanceof Query.ReachReward reach
        ? solver.reachReward(earned, satisfying(reach.goal()))
        : solver.longRunReward(earned);
  }

  /** Of an until or an always, if a run fails that gets to a barred state while undecided. */
  private Estimate probability(Query query, BitSet barred, Solver using) {
    BitSet undecided = Solver.without(undecided(query), barred);
    return query instanceof Query.Until until
        ? using.until(undecided, Solver.without(satisfying(until.goal()), barred), query.horizon())
        : using.always(undecided, query.horizon());
  }

  private Estimate cut(Query query) {
    if (space.truncated().isEmpty() || query.isAboutTruncation()) {
      return Estimate.ZERO;
    }
    // The last step earns its reward even if it leads out of bounds.
    Optional<Rational> horizon =
        time == Time.DISCRETE && query instanceof Query.CumulativeReward cumulative
            ? Optional.of(cumulative.end().subtract(Rational.ONE).max(Rational.ZERO))
            : query.horizon();
    return rounding.until(undecided(query), Landmarks.truncated(space), horizon);
  }

  /** The states in which the query is still open. */
  private BitSet undecided(Query query) {
    if (query instanceof Query.Until until) {
      return Solver.without(satisfying(until.stay()), satisfying(until.goal()));
    }
    if (query instanceof Query.Always always) {
      return satisfying(always.condition());
    }
    return query instanceof Query.ReachReward reach
        ? Solver.without(solver.everywhere(), satisfying(reach.goal()))
        : solver.everywhere();
  }

  /** The runs that get to the frontier may add to the value, or to the cut. */
  private Optional<Answer> answerShortOf(BitSet frontier, Wide unknown, Query query) {
    if (unknown.doubleValue() > accuracy.precision()) {
      return Optional.empty();
    }
    Estimate known = probability(query, frontier, rounding);
    Estimate value = Estimate.between(known.lower(), known.upper().add(unknown)).asProbability();
    if (value.error() <= accuracy.precision()) {
      boolean mayCut = !space.model().bounds().isEmpty() && !query.isAboutTruncation();
      Wide cut = mayCut ? cut(query).upper().add(unknown) : Wide.ZERO;
      return Optional.of(new Answer(value, Estimate.around(cut, 0)));
    }
    if (known.isZero() && unknown.compareTo(HOPELESS) < 0) {
      throw new LimitException("as far as explored, the value lies " + value.range());
    }
    return Optional.empty();
  }

  /** For {@code F} and {@code U}. A horizon in continuous time does not limit the steps. */
  Optional<Witness> witness(Query query) {
    if (!(query instanceof Query.Until until)) {
      return Optional.empty();
    }
    int steps = time == Time.DISCRETE ? Depth.steps(query) : Integer.MAX_VALUE;
    return Witness.find(space, satisfying(until.stay()), satisfying(until.goal()), steps);
  }

  private BitSet satisfying(Expr condition) {
    return conditions.computeIfAbsent(condition, space::satisfying);
  }
}
