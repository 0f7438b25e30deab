package hornet.analysis;

import hornet.base.LimitException;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import hornet.chain.solver.ChainSolver;
import hornet.chain.solver.RequiredAccuracy;
import hornet.engine.StateSpace;
import hornet.model.Operator;
import hornet.model.Query;
import hornet.model.StateFormula;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Answers queries on a state space, with one value and one cut each. It tells the {@link
 * FormulaChecker} which states have an unknown future: the truncated one, unless the query is about
 * it, and those not explored that a run may get to in time.
 */
final class QueryEvaluator {
  /** A chance that is only compared with the error need not be known well. */
  private static final RequiredAccuracy ROUGH = new RequiredAccuracy(0.01, false);

  /** If the value is still 0 when the frontier is this unlikely, only the whole chain can tell. */
  private static final WideFloat HOPELESS = WideFloat.of(1e-300);

  /** Each operation of a few may add to the error, so its operands are found more finely. */
  private static final int FINER_OPERANDS = 8;

  private record Reading(BitSet unknown, RequiredAccuracy accuracy) {}

  private final StateSpace space;
  private final TimeDomain time;
  private final RequiredAccuracy accuracy;
  private final ChainSolver solver;
  private final StateLabelling labelling;
  private final Map<Reading, FormulaChecker> checkers = new HashMap<>();

  QueryEvaluator(StateSpace space, TimeDomain time, ChainSolver solver) {
    this.space = space;
    this.time = time;
    this.accuracy = solver.accuracy();
    this.solver = solver;
    this.labelling = new StateLabelling(space);
  }

  /**
   * The space must be as deep as {@link ExplorationDepth} says. There is no answer yet to a
   * time-bounded probability if a run is too likely to get to the frontier.
   */
  Optional<QueryAnswer> answer(Query query) {
    BitSet frontier = BoundaryStates.frontier(space);
    Optional<Query.OnPath> path = ExplorationDepth.searchedPath(query, time);
    WideFloat unexplored =
        path.isEmpty() || frontier.isEmpty()
            ? WideFloat.ZERO
            : checker(frontier, ROUGH).bounds(path.get()).cut().orElseThrow().atStart().upper();
    if (unexplored.isZero()) {
      return Optional.of(
          query instanceof Query.Arithmetic
              ? arithmetic(query)
              : checker(query, accuracy).answer(query));
    }
    Optional<QueryAnswer> answer = answerShortOf(frontier, unexplored, path.get());
    return query instanceof Query.Truth truth
        ? answer.map(found -> judged((StateFormula.Threshold) truth.formula(), found))
        : answer;
  }

  private FormulaChecker checker(Query query, RequiredAccuracy required) {
    return checker(beyondBounds(query), required);
  }

  private FormulaChecker checker(BitSet unknown, RequiredAccuracy required) {
    return checkers.computeIfAbsent(
        new Reading(unknown, required),
        unused -> new FormulaChecker(labelling, time, unknown, solver.with(required)));
  }

  private BitSet beyondBounds(Query query) {
    return query.isAboutTruncation() ? new BitSet() : BoundaryStates.truncated(space);
  }

  /** The runs that get to the frontier may add to the value, or to the cut. */
  private Optional<QueryAnswer> answerShortOf(
      BitSet frontier, WideFloat unexplored, Query.OnPath query) {
    if (unexplored.doubleValue() > accuracy.precision()) {
      return Optional.empty();
    }
    RequiredAccuracy rounding = new RequiredAccuracy(accuracy.precision(), false);
    MeasureBounds bounds =
        checker(StateSets.union(frontier, beyondBounds(query)), rounding).bounds(query);
    ProvenValue known = bounds.value().atStart();
    ProvenValue value =
        ProvenValue.between(known.lower(), known.upper().add(unexplored)).asProbability();
    if (value.error() <= accuracy.precision()) {
      boolean mayCut = !space.model().bounds().isEmpty() && !query.isAboutTruncation();
      return Optional.of(
          new QueryAnswer(value, mayCut ? bounds.cut().orElseThrow().atStart() : ProvenValue.ZERO));
    }
    if (known.isZero() && unexplored.compareTo(HOPELESS) < 0) {
      throw new LimitException("as far as explored, the value lies " + value.range());
    }
    return Optional.empty();
  }

  /** What an interval leaves open, the whole chain may yet decide. */
  private static QueryAnswer judged(StateFormula.Threshold threshold, QueryAnswer answer) {
    ProvenValue number = ProvenValue.of(threshold.number());
    OptionalInt least = answer.value().compare(number);
    TruthValue verdict =
        MeasureBounds.judge(threshold, least, answer.value().add(answer.cut()).compare(number));
    if (verdict == TruthValue.UNDECIDED && least.isEmpty()) {
      throw new LimitException("as far as explored, the value lies " + answer.value().range());
    }
    return QueryAnswer.of(verdict, answer.cut());
  }

  /** If the operands nearly cancel they are found as finely as can be, and then as fractions. */
  private QueryAnswer arithmetic(Query query) {
    double finer = accuracy.precision() / FINER_OPERANDS;
    QueryAnswer answer =
        combined(
            query,
            new RequiredAccuracy(Math.max(finer, RequiredAccuracy.FINEST), accuracy.isExact()));
    for (boolean isExact : List.of(false, true)) {
      if (answer.value().error() > accuracy.precision()) {
        answer = combined(query, new RequiredAccuracy(RequiredAccuracy.FINEST, isExact));
      }
    }
    if (answer.value().error() > accuracy.precision()) {
      throw new LimitException(
          "the relative error cannot be met: the value lies " + answer.value().range());
    }
    return accuracy.isExact()
        ? answer
        : new QueryAnswer(answer.value().withoutFraction(), answer.cut());
  }

  /** The cut is the greatest of the operands': how likely the bounds are to matter. */
  private QueryAnswer combined(Query query, RequiredAccuracy required) {
    if (!(query instanceof Query.Arithmetic arithmetic)) {
      return checker(query, required).answer(query);
    }
    QueryAnswer first = combined(arithmetic.left(), required);
    QueryAnswer second = combined(arithmetic.right(), required);
    ProvenValue left = first.value();
    ProvenValue right = second.value();
    if (left.isInfinite() || right.isInfinite()) {
      throw new LimitException("it calculates with an infinite reward");
    }
    if (arithmetic.operator() == Operator.DIVIDE
        && right.compare(ProvenValue.ZERO).orElse(0) == 0) {
      throw new LimitException(
          right.isZero() ? "it divides by 0" : "it divides by a number " + right.range());
    }
    ProvenValue value =
        switch (arithmetic.operator()) {
          case ADD -> left.add(right);
          case SUBTRACT -> left.subtract(right);
          case MULTIPLY -> left.multiply(right);
          default -> left.divide(right);
        };
    return new QueryAnswer(value, first.cut().max(second.cut()));
  }

  /**
   * For {@code F} and {@code U} whose window is open from the start, with a threshold or without. A
   * horizon in continuous time does not limit the steps.
   */
  Optional<WitnessPath> witness(Query query) {
    if (!(query.withoutThreshold() instanceof Query.Until until)
        || until.window().in(time).from().signum() > 0) {
      return Optional.empty();
    }
    FormulaChecker checker = checker(query, accuracy);
    BitSet stay = checker.verdicts(until.stay(), solver.everywhere()).certain();
    BitSet goal = checker.verdicts(until.goal(), solver.everywhere()).certain();
    int steps = time == TimeDomain.DISCRETE ? ExplorationDepth.steps(until) : Integer.MAX_VALUE;
    return WitnessPath.find(space, stay, goal, steps);
  }
}
