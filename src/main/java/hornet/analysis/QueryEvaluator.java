package hornet.analysis;

import hornet.base.LimitException;
import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.RewardStructure;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.TimeInterval;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WideFloat;
import hornet.chain.solver.ChainSolver;
import hornet.chain.solver.RequiredAccuracy;
import hornet.engine.StateSpace;
import hornet.model.Expr;
import hornet.model.Query;
import hornet.model.Reward;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Turns queries on a state space into questions about its chain: one value and one cut each. */
final class QueryEvaluator {
  /** A chance that is only compared with the error need not be known well. */
  private static final RequiredAccuracy ROUGH = new RequiredAccuracy(0.01, false);

  /** If the value is still 0 when the frontier is this unlikely, only the whole chain can tell. */
  private static final WideFloat HOPELESS = WideFloat.of(1e-300);

  private final StateSpace space;
  private final TimeDomain time;
  private final RequiredAccuracy accuracy;
  private final ChainSolver solver;

  /** For what never comes with a fraction, such as a cut. */
  private final ChainSolver rounding;

  private final Map<Expr, BitSet> conditions = new HashMap<>();
  private final Map<Reward, RewardStructure> rewards = new HashMap<>();

  QueryEvaluator(
      StateSpace space, TimeDomain time, RequiredAccuracy accuracy, ProgressListener progress) {
    this.space = space;
    this.time = time;
    this.accuracy = accuracy;
    this.solver = new ChainSolver(space.chain(), time, accuracy, new SolverResources(1, progress));
    this.rounding = solver.with(new RequiredAccuracy(accuracy.precision(), false));
  }

  /**
   * The space must be as deep as {@link ExplorationDepth} says. There is no answer yet to a
   * time-bounded probability if a run is too likely to get to the frontier.
   */
  Optional<QueryAnswer> answer(Query query) {
    BitSet frontier = BoundaryStates.frontier(space);
    WideFloat unknown =
        time == TimeDomain.DISCRETE || frontier.isEmpty()
            ? WideFloat.ZERO
            : solver
                .with(ROUGH)
                .until(undecided(query), frontier, TimeInterval.upTo(query.horizon()))
                .atStart()
                .upper();
    return unknown.isZero()
        ? Optional.of(new QueryAnswer(value(query), cut(query)))
        : answerShortOf(frontier, unknown, query);
  }

  private ProvenValue value(Query query) {
    if (query instanceof Query.LongRun longRun) {
      return solver.longRun(satisfying(longRun.condition())).atStart();
    }
    if (!(query instanceof Query.OnReward onReward)) {
      return probability(query, new BitSet(), solver);
    }
    RewardStructure earned = rewards.computeIfAbsent(onReward.reward(), space::rewards);
    if (query instanceof Query.InstantReward instant) {
      return solver.instantReward(earned, instant.instant()).atStart();
    }
    if (query instanceof Query.CumulativeReward cumulative) {
      return solver.cumulativeReward(earned, cumulative.end()).atStart();
    }
    return query instanceof Query.ReachReward reach
        ? solver.reachReward(earned, satisfying(reach.goal())).atStart()
        : solver.longRunReward(earned).atStart();
  }

  /** Of an until or an always, if a run fails that gets to a barred state while undecided. */
  private ProvenValue probability(Query query, BitSet barred, ChainSolver using) {
    BitSet undecided = StateSets.without(undecided(query), barred);
    return query instanceof Query.Until until
        ? using
            .until(
                undecided,
                StateSets.without(satisfying(until.goal()), barred),
                TimeInterval.upTo(query.horizon()))
            .atStart()
        : using.release(new BitSet(), undecided, TimeInterval.upTo(query.horizon())).atStart();
  }

  private ProvenValue cut(Query query) {
    if (space.truncated().isEmpty() || query.isAboutTruncation()) {
      return ProvenValue.ZERO;
    }
    // The last step earns its reward even if it leads out of bounds.
    Optional<Rational> horizon =
        time == TimeDomain.DISCRETE && query instanceof Query.CumulativeReward cumulative
            ? Optional.of(cumulative.end().subtract(Rational.ONE).max(Rational.ZERO))
            : query.horizon();
    return rounding
        .until(undecided(query), BoundaryStates.truncated(space), TimeInterval.upTo(horizon))
        .atStart();
  }

  /** The states in which the query is still open. */
  private BitSet undecided(Query query) {
    if (query instanceof Query.Until until) {
      return StateSets.without(satisfying(until.stay()), satisfying(until.goal()));
    }
    if (query instanceof Query.Always always) {
      return satisfying(always.condition());
    }
    return query instanceof Query.ReachReward reach
        ? StateSets.without(StateSets.all(space.chain()), satisfying(reach.goal()))
        : StateSets.all(space.chain());
  }

  /** The runs that get to the frontier may add to the value, or to the cut. */
  private Optional<QueryAnswer> answerShortOf(BitSet frontier, WideFloat unknown, Query query) {
    if (unknown.doubleValue() > accuracy.precision()) {
      return Optional.empty();
    }
    ProvenValue known = probability(query, frontier, rounding);
    ProvenValue value =
        ProvenValue.between(known.lower(), known.upper().add(unknown)).asProbability();
    if (value.error() <= accuracy.precision()) {
      boolean mayCut = !space.model().bounds().isEmpty() && !query.isAboutTruncation();
      WideFloat cut = mayCut ? cut(query).upper().add(unknown) : WideFloat.ZERO;
      return Optional.of(new QueryAnswer(value, ProvenValue.around(cut, 0)));
    }
    if (known.isZero() && unknown.compareTo(HOPELESS) < 0) {
      throw new LimitException("as far as explored, the value lies " + value.range());
    }
    return Optional.empty();
  }

  /** For {@code F} and {@code U}. A horizon in continuous time does not limit the steps. */
  Optional<WitnessPath> witness(Query query) {
    if (!(query instanceof Query.Until until)) {
      return Optional.empty();
    }
    int steps = time == TimeDomain.DISCRETE ? ExplorationDepth.steps(query) : Integer.MAX_VALUE;
    return WitnessPath.find(space, satisfying(until.stay()), satisfying(until.goal()), steps);
  }

  private BitSet satisfying(Expr condition) {
    return conditions.computeIfAbsent(condition, space::satisfying);
  }
}
