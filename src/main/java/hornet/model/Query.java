package hornet.model;

import hornet.base.Rational;
import hornet.chain.TimeDomain;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A question about the chain, in the part of PRISM's language that is CSL and PCTL with rewards. An
 * instant is not negative. It counts steps in discrete time, where it must be whole, and time
 * otherwise.
 */
public sealed interface Query {
  /** Its direct state formulas. */
  default List<StateFormula> formulas() {
    return List.of();
  }

  /** The queries that it combines or filters. */
  default List<Query> operands() {
    return List.of();
  }

  /** How far its outermost operator looks, if that is written down and not for ever. */
  default Optional<Rational> horizon() {
    return Optional.empty();
  }

  /** The queries that are directly nested in it. */
  default Stream<Query> nested() {
    Stream<Query> compared =
        formulas().stream()
            .flatMap(StateFormula::parts)
            .flatMap(
                part ->
                    part instanceof StateFormula.Threshold threshold
                        ? Stream.of(threshold.query())
                        : Stream.empty());
    return Stream.concat(operands().stream(), compared);
  }

  /** The instants that its outermost operator names. */
  default List<QueryNumber> instants() {
    return List.of();
  }

  /** Its instants, thresholds and constants, at any depth. */
  default List<QueryNumber> numbers() {
    return Stream.concat(
            subqueries()
                .flatMap(
                    query ->
                        query instanceof Constant constant
                            ? Stream.of(constant.number())
                            : query.instants().stream()),
            subformulas()
                .filter(StateFormula.Threshold.class::isInstance)
                .map(threshold -> ((StateFormula.Threshold) threshold).limit()))
        .toList();
  }

  /** This query and all that are nested in it, at any depth. */
  default Stream<Query> subqueries() {
    return Stream.concat(Stream.of(this), nested().flatMap(Query::subqueries));
  }

  /** Every state formula in it, at any depth. */
  default Stream<StateFormula> subformulas() {
    return subqueries().flatMap(query -> query.formulas().stream()).flatMap(StateFormula::parts);
  }

  /** The conditions on states that it reads, at any depth. */
  default List<Expr> conditions() {
    return subformulas().flatMap(formula -> formula.asTerm().stream()).toList();
  }

  /** The rewards that it reads, at any depth. Those of {@link Term}s are not the model's own. */
  default List<Reward> rewards() {
    return subqueries()
        .flatMap(query -> query instanceof OnReward on ? Stream.of(on.reward()) : Stream.empty())
        .distinct()
        .toList();
  }

  /**
   * Whether its answer may change when states with the same future are merged, even though its
   * conditions and rewards are kept: it counts states, or tells the initial ones from others.
   */
  default boolean tellsEquivalentStatesApart() {
    return subqueries()
            .anyMatch(
                query ->
                    query instanceof Count
                        || (query instanceof Filter filter && !filter.summary().isExtreme()))
        || subformulas()
            .anyMatch(
                formula ->
                    formula instanceof StateFormula.Initial
                        || (formula instanceof StateFormula.Quantified filter
                            && filter.quantifier() == StateFormula.Quantifier.STATE));
  }

  /** The query that it compares, if it is just one threshold, and else itself. */
  default Query withoutThreshold() {
    return this instanceof Truth truth
            && truth.formula() instanceof StateFormula.Threshold threshold
        ? threshold.query()
        : this;
  }

  /**
   * Whether its answer is a probability, which without bounds would be greater by at most its cut.
   */
  default boolean isProbability() {
    return this instanceof Probability
        || (this instanceof Filter filter
            && filter.summary() != Summary.SUM
            && filter.measure().isProbability());
  }

  /** Whether it asks about the bounded chain itself, and so has no cut. */
  default boolean isAboutTruncation() {
    return conditions().stream().anyMatch(Expr::isBareTruncated);
  }

  /** A query with a number for each state in which a run may start. Its answer is their mean. */
  sealed interface Measure extends Query {}

  /** A measure from 0 to 1. */
  sealed interface Probability extends Measure {}

  /** The probability of a path formula with a window. */
  sealed interface OnPath extends Probability {
    TimeWindow window();

    @Override
    default Optional<Rational> horizon() {
      return window().to();
    }

    @Override
    default List<QueryNumber> instants() {
      return Stream.concat(Stream.of(window().start()), window().end().stream()).toList();
    }
  }

  /** A measure of a reward structure. */
  sealed interface OnReward extends Measure {
    Reward reward();
  }

  /** {@code P=? [stay U goal]}; {@code F goal} is {@code true U goal}. */
  record Until(StateFormula stay, StateFormula goal, @Override TimeWindow window)
      implements OnPath {
    @Override
    public List<StateFormula> formulas() {
      return List.of(stay, goal);
    }
  }

  /** A path formula that is the negation of an until, and so can be written as a release. */
  sealed interface Invariance extends OnPath {
    /** The same in this time mode. */
    Release asRelease(TimeDomain time);
  }

  /** {@code P=? [releasing R holding]}, which is {@code !(!releasing U !holding)}. */
  record Release(StateFormula releasing, StateFormula holding, @Override TimeWindow window)
      implements Invariance {
    @Override
    public List<StateFormula> formulas() {
      return List.of(releasing, holding);
    }

    @Override
    public Release asRelease(TimeDomain time) {
      return this;
    }
  }

  /** {@code P=? [G condition]}. */
  record Always(StateFormula condition, @Override TimeWindow window) implements Invariance {
    @Override
    public List<StateFormula> formulas() {
      return List.of(condition);
    }

    @Override
    public Release asRelease(TimeDomain time) {
      return new Release(StateFormula.truth(false), condition, window);
    }
  }

  /**
   * {@code P=? [stay W goal]}. As in PRISM it is {@code !(stay & !goal U !stay & !goal)}, so a run
   * that leaves {@code stay} before the window satisfies it.
   */
  record WeakUntil(StateFormula stay, StateFormula goal, @Override TimeWindow window)
      implements Invariance {
    @Override
    public List<StateFormula> formulas() {
      return List.of(stay, goal);
    }

    @Override
    public Release asRelease(TimeDomain time) {
      StateFormula releasing =
          window.in(time).from().signum() == 0
              ? goal
              : new StateFormula.Joined(StateFormula.Connective.IMPLIES, stay, goal);
      return new Release(
          releasing, new StateFormula.Joined(StateFormula.Connective.OR, stay, goal), window);
    }
  }

  /** {@code P=? [X condition]}: after the next firing, whenever it happens. A deadlock stays. */
  record Next(StateFormula condition) implements Probability {
    @Override
    public List<StateFormula> formulas() {
      return List.of(condition);
    }
  }

  /** {@code S=? [condition]}. */
  record LongRun(StateFormula condition) implements Probability {
    @Override
    public List<StateFormula> formulas() {
      return List.of(condition);
    }
  }

  /** {@code R=? [I=instant]}, which sees state rewards only. */
  record InstantReward(Reward reward, QueryNumber time) implements OnReward {
    public Rational instant() {
      return time.value();
    }

    @Override
    public List<QueryNumber> instants() {
      return List.of(time);
    }

    @Override
    public Optional<Rational> horizon() {
      return Optional.of(instant());
    }
  }

  /** {@code R=? [C<=end]}. */
  record CumulativeReward(Reward reward, QueryNumber time) implements OnReward {
    public Rational end() {
      return time.value();
    }

    @Override
    public List<QueryNumber> instants() {
      return List.of(time);
    }

    @Override
    public Optional<Rational> horizon() {
      return Optional.of(end());
    }
  }

  /** {@code R=? [C]}. */
  record TotalReward(Reward reward) implements OnReward {}

  /** {@code R=? [F goal]}. */
  record ReachReward(Reward reward, StateFormula goal) implements OnReward {
    @Override
    public List<StateFormula> formulas() {
      return List.of(goal);
    }
  }

  /** {@code R=? [S]}. */
  record LongRunReward(Reward reward) implements OnReward {}

  /** A number that is read off the state, such as {@code count(p)}: a nameless reward at time 0. */
  record Term(Expr term) implements OnReward {
    @Override
    public Reward reward() {
      return new Reward("", Optional.of(term));
    }

    @Override
    public Optional<Rational> horizon() {
      return Optional.of(Rational.ZERO);
    }
  }

  /** A number that reads no state. */
  record Constant(QueryNumber number) implements Query {
    public Rational value() {
      return number.value();
    }
  }

  /** Whether a formula, such as {@code P>=1 [F goal]}, holds in all initial states. */
  record Truth(StateFormula formula) implements Query {
    @Override
    public List<StateFormula> formulas() {
      return List.of(formula);
    }
  }

  /** What a filter makes of its states' numbers. {@code STATE} needs exactly one state. */
  enum Summary {
    MIN,
    MAX,
    SUM,
    AVG,
    STATE;

    boolean isExtreme() {
      return this == MIN || this == MAX;
    }
  }

  /** As {@code filter(max, measure, states)}. */
  record Filter(Summary summary, Measure measure, StateFormula states) implements Query {
    @Override
    public List<StateFormula> formulas() {
      return List.of(states);
    }

    @Override
    public List<Query> operands() {
      return List.of(measure);
    }
  }

  /** {@code filter(count, formula, states)}. */
  record Count(StateFormula formula, StateFormula states) implements Query {
    @Override
    public List<StateFormula> formulas() {
      return List.of(formula, states);
    }
  }

  /**
   * The answers of two queries with numbers, combined. It is never nested in another sort of query.
   *
   * @param operator one of the four basic operations
   */
  record Arithmetic(Operator operator, Query left, Query right) implements Query {
    @Override
    public List<Query> operands() {
      return List.of(left, right);
    }
  }
}
