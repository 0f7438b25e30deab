package hornet.backend.prism.properties;

import static hornet.backend.prism.properties.StateFormulas.filter;
import static hornet.backend.prism.syntax.PrismExpression.extremum;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.chain.TimeDomain;
import hornet.model.Query;
import hornet.model.StateFormula;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Prints a whole query and its cut, so that PRISM gives one answer for each, as Hornet does. */
final class QueryFormulas {
  private final QueryVocabulary words;
  private final StartWeights start;
  private final StateFormulas formulas;
  private final MeasureFormulas measures;

  QueryFormulas(QueryVocabulary words, StartWeights start, TimeDomain time) {
    this.words = words;
    this.start = start;
    this.formulas = new StateFormulas(words, this, start, time);
    this.measures = formulas.measures();
  }

  /** The number or, for a formula, whether it holds for certain. */
  PrismExpression value(Query query) {
    if (query instanceof Query.Truth truth) {
      return formulas.atStart(truth.formula(), false);
    }
    return query instanceof Query.Arithmetic || query instanceof Query.Constant
        ? start.once(number(query))
        : number(query);
  }

  /** For a formula that the bounds may leave undecided, whether it possibly holds. */
  Optional<PrismExpression> possibility(Query query) {
    return query instanceof Query.Truth truth && mayCut()
        ? Optional.of(formulas.atStart(truth.formula(), true))
        : Optional.empty();
  }

  /** None if it is 0 whatever the chain. */
  Optional<PrismExpression> wholeCut(Query query) {
    return cut(query).map(cut -> query instanceof Query.Measure ? cut : start.once(cut));
  }

  /** Holds if, in some state, rounding may tip one of the thresholds that were printed. */
  Optional<PrismExpression> tie(double tolerance) {
    List<PrismExpression> ties = new ArrayList<>();
    for (StateFormulas.Comparison sides : formulas.comparisons()) {
      PrismExpression gap = sides.value().minus(sides.limit());
      PrismExpression size = extremum(true, List.of(sides.limit(), PrismExpression.number(1)));
      PrismExpression slack =
          PrismExpression.product(List.of(PrismExpression.name(Double.toString(tolerance)), size));
      ties.add(
          extremum(true, List.of(gap, PrismExpression.number(0).minus(gap))).compared("<=", slack));
    }
    return ties.isEmpty()
        ? Optional.empty()
        : Optional.of(filter("exists", PrismExpression.any(ties), PrismExpression.TRUE));
  }

  boolean mayCut() {
    return !words.truncated().equals(PrismExpression.FALSE);
  }

  /** For any query but a formula. */
  PrismExpression number(Query query) {
    if (query instanceof Query.Measure measure) {
      return start.mean(measures.value(measure, false));
    }
    if (query instanceof Query.Filter filter) {
      return summary(filter.summary(), measures.value(filter.measure(), false), filter.states());
    }
    if (query instanceof Query.Count count) {
      PrismExpression holds = formulas.print(count.formula(), false, "holds");
      return filter(
          "count",
          PrismExpression.all(List.of(formulas.members(count.states()), holds)),
          PrismExpression.TRUE);
    }
    if (query instanceof Query.Arithmetic arithmetic) {
      PrismExpression left = number(arithmetic.left());
      PrismExpression right = number(arithmetic.right());
      return switch (arithmetic.operator()) {
        case ADD -> PrismExpression.sum(List.of(left, right));
        case SUBTRACT -> left.minus(right);
        case MULTIPLY -> PrismExpression.product(List.of(left, right));
        default -> left.over(right);
      };
    }
    return words.number(((Query.Constant) query).number());
  }

  private PrismExpression summary(
      Query.Summary summary, PrismExpression value, StateFormula states) {
    return orZero(
        summary.name().toLowerCase(Locale.ROOT),
        value,
        formulas.members(states),
        summary == Query.Summary.SUM);
  }

  /** PRISM refuses a filter that no state satisfies. Where that may be, the others give 0. */
  private static PrismExpression orZero(
      String operation, PrismExpression value, PrismExpression states, boolean mayBeEmpty) {
    return !mayBeEmpty || StateFormulas.isNeverEmpty(states)
        ? filter(operation, value, states)
        : filter(
            operation,
            PrismExpression.choice(states, value, PrismExpression.number(0)),
            PrismExpression.TRUE);
  }

  Optional<PrismExpression> cut(Query query) {
    if (!mayCut()) {
      return Optional.empty();
    }
    if (query instanceof Query.Measure measure) {
      return Optional.of(start.mean(measures.cut(measure)));
    }
    if (query instanceof Query.Filter filter) {
      return Optional.of(filteredCut(filter));
    }
    if (query instanceof Query.Truth truth) {
      return cut(truth.formula(), Optional.empty());
    }
    return greatest(query.operands().stream().map(this::cut));
  }

  private PrismExpression filteredCut(Query.Filter filter) {
    Query.Summary summary = filter.summary();
    return summarisedCut(
        filter.measure(),
        value -> summary(summary, value, filter.states()),
        summary == Query.Summary.MIN || summary == Query.Summary.MAX,
        cut ->
            summary(
                summary == Query.Summary.MIN ? Query.Summary.MAX : summary, cut, filter.states()));
  }

  /**
   * Where a nested formula is undecided within the bounds too, the cut of an extreme is the
   * difference of the extremes. Any other summary is linear, so that both come to the same.
   */
  private PrismExpression summarisedCut(
      Query.Measure measure,
      UnaryOperator<PrismExpression> ofValues,
      boolean isExtreme,
      UnaryOperator<PrismExpression> ofCuts) {
    PrismExpression plain = ofCuts.apply(measures.cut(measure));
    if (!isExtreme || measure instanceof Query.OnReward || !MeasureFormulas.isNested(measure)) {
      return plain;
    }
    Query normal =
        measure instanceof Query.Invariance path ? path.asRelease(measures.time()) : measure;
    List<PrismExpression> onlyTruncated =
        normal.formulas().stream()
            .map(
                operand -> formulas.undecided(operand, "holds").connected("<=>", words.truncated()))
            .toList();
    return PrismExpression.choice(
        filter("forall", PrismExpression.all(onlyTruncated), PrismExpression.TRUE),
        plain,
        ofValues
            .apply(measures.value(measure, true))
            .minus(ofValues.apply(measures.value(measure, false))));
  }

  /** The greatest cut of the outermost queries in a formula, over some states or at the start. */
  private Optional<PrismExpression> cut(StateFormula formula, Optional<PrismExpression> states) {
    if (formula instanceof StateFormula.Quantified filter) {
      PrismExpression possible = formulas.print(filter.states(), true, "states");
      return cut(
          filter.formula(),
          Optional.of(PrismExpression.all(List.of(possible, words.truncated().negated()))));
    }
    if (!(formula instanceof StateFormula.Threshold threshold)) {
      return greatest(formula.operands().stream().map(operand -> cut(operand, states)));
    }
    if (states.isEmpty() || !(threshold.query() instanceof Query.Measure measure)) {
      return cut(threshold.query());
    }
    UnaryOperator<PrismExpression> greatest = value -> orZero("max", value, states.get(), true);
    return Optional.of(summarisedCut(measure, greatest, true, greatest));
  }

  private static Optional<PrismExpression> greatest(Stream<Optional<PrismExpression>> cuts) {
    List<PrismExpression> some = cuts.flatMap(Optional::stream).distinct().toList();
    return some.size() > 1 ? Optional.of(extremum(true, some)) : some.stream().findFirst();
  }
}
