package hornet.backend.prism.properties;

import static hornet.backend.prism.syntax.PrismExpression.all;
import static hornet.backend.prism.syntax.PrismExpression.any;
import static hornet.backend.prism.syntax.PrismExpression.number;

import hornet.backend.prism.syntax.PrismExpression;
import hornet.backend.prism.syntax.PrismExpression.Level;
import hornet.base.Rational;
import hornet.chain.TimeDomain;
import hornet.model.Query;
import hornet.model.StateFormula;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Prints what a query asks of a state. Where the truncated state leaves a formula undecided, PRISM
 * has no third truth value, so each has two texts: where it holds for certain, and where possibly.
 */
final class StateFormulas {
  /** A comparison that rounding may tip, in the states in which its sides are all but equal. */
  record Comparison(PrismExpression value, PrismExpression limit) {}

  private static final PrismExpression INITIAL = PrismExpression.name("\"init\"");

  private final QueryVocabulary words;
  private final QueryFormulas queries;
  private final MeasureFormulas measures;
  private final StartWeights start;
  private final Set<Comparison> comparisons = new LinkedHashSet<>();

  StateFormulas(QueryVocabulary words, QueryFormulas queries, StartWeights start, TimeDomain time) {
    this.words = words;
    this.queries = queries;
    this.start = start;
    this.measures = new MeasureFormulas(words, this, time);
  }

  MeasureFormulas measures() {
    return measures;
  }

  /** Those in all that was printed so far. */
  List<Comparison> comparisons() {
    return List.copyOf(comparisons);
  }

  /** Where it holds possibly, or else for certain. */
  PrismExpression print(StateFormula formula, boolean isPossibly, String role) {
    return print(formula, isPossibly, role, false);
  }

  /** The same for a whole query, whose thresholds are about the mean over the start. */
  PrismExpression atStart(StateFormula formula, boolean isPossibly) {
    return print(formula, isPossibly, "holds", true);
  }

  PrismExpression undecided(StateFormula formula, String role) {
    return all(List.of(print(formula, true, role), print(formula, false, role).negated()));
  }

  private PrismExpression print(
      StateFormula formula, boolean isPossibly, String role, boolean isOutermost) {
    if (formula instanceof StateFormula.Condition condition) {
      PrismExpression label = words.label(condition.term(), role);
      return isPossibly ? any(List.of(label, words.truncated())) : label;
    }
    if (formula instanceof StateFormula.Not not) {
      return print(not.operand(), !isPossibly, role, isOutermost).negated();
    }
    if (formula instanceof StateFormula.Joined joined) {
      return joined(joined, isPossibly, (part, side) -> print(part, side, role, isOutermost));
    }
    if (formula instanceof StateFormula.Threshold threshold) {
      return threshold.query() instanceof Query.Measure measure
          ? threshold(threshold, measure, isPossibly, isOutermost && start.isDistribution())
          : thresholdOnFilter(threshold, isPossibly);
    }
    if (formula instanceof StateFormula.Quantified filter) {
      return quantified(filter, isPossibly);
    }
    return widened(INITIAL, words.truncated(), isPossibly);
  }

  /** With the states in which it is undecided, or without them. */
  private static PrismExpression widened(
      PrismExpression formula, PrismExpression undecided, boolean isPossibly) {
    return isPossibly
        ? any(List.of(formula, undecided))
        : all(List.of(formula, undecided.negated()));
  }

  private PrismExpression joined(
      StateFormula.Joined joined,
      boolean isPossibly,
      BiFunction<StateFormula, Boolean, PrismExpression> operand) {
    PrismExpression left = operand.apply(joined.left(), isPossibly);
    PrismExpression otherLeft = operand.apply(joined.left(), !isPossibly);
    PrismExpression right = operand.apply(joined.right(), isPossibly);
    PrismExpression otherRight = operand.apply(joined.right(), !isPossibly);
    return switch (joined.connective()) {
      case AND -> all(List.of(left, right));
      case OR -> any(List.of(left, right));
      case IMPLIES -> otherLeft.connected("=>", right);
      case IFF ->
          left.equals(otherLeft) && right.equals(otherRight)
              ? left.connected("<=>", right)
              : all(List.of(otherLeft.connected("=>", right), otherRight.connected("=>", left)));
    };
  }

  /** A reward has no greatest value, so any cut leaves a threshold on it undecided. */
  private PrismExpression threshold(
      StateFormula.Threshold threshold,
      Query.Measure measure,
      boolean isPossibly,
      boolean isOnMean) {
    boolean isGreatest = threshold.accepts(1) == isPossibly;
    PrismExpression value = measures.value(measure, isGreatest);
    PrismExpression limit = words.number(threshold.limit());
    PrismExpression compared = isOnMean ? start.mean(value) : value;
    boolean isQualitative =
        measure instanceof Query.OnPath
            && measure.instants().stream().allMatch(i -> i.value().signum() == 0)
            && threshold.number().isWhole()
            && !isOnMean;
    if (!isQualitative) {
      comparisons.add(new Comparison(compared, limit));
    }
    // PRISM refuses a limit that no value of the operator can have.
    boolean isInRange =
        threshold.number().signum() >= 0
            && (measure instanceof Query.OnReward
                || threshold.number().compareTo(Rational.ONE) <= 0);
    PrismExpression holds =
        isOnMean || !isInRange
            ? compared.compared(sign(threshold), limit)
            : measures.operator(measure, isGreatest, sign(threshold) + limit.at(Level.ATOM));
    if (!(measure instanceof Query.OnReward) || !queries.mayCut()) {
      return holds;
    }
    PrismExpression isCut = measures.cut(measure, ">0");
    return widened(holds, isOnMean ? filter("exists", isCut, INITIAL) : isCut, isPossibly);
  }

  /** A number over the states within the bounds says nothing of those beyond. */
  private PrismExpression thresholdOnFilter(StateFormula.Threshold threshold, boolean isPossibly) {
    Query filter = threshold.query();
    Comparison comparison = new Comparison(queries.number(filter), words.number(threshold.limit()));
    comparisons.add(comparison);
    PrismExpression holds = comparison.value.compared(sign(threshold), comparison.limit);
    if (!queries.mayCut()) {
      return holds;
    }
    PrismExpression states = range(filter.formulas().get(filter.formulas().size() - 1), true);
    PrismExpression isCut =
        queries.cut(filter).map(cut -> cut.compared(">", number(0))).orElse(PrismExpression.FALSE);
    PrismExpression takesTruncated =
        filter("exists", all(List.of(states, words.truncated())), PrismExpression.TRUE);
    return widened(holds, any(List.of(isCut, takesTruncated)), isPossibly);
  }

  private static String sign(StateFormula.Threshold threshold) {
    return (threshold.accepts(1) ? ">" : "<") + (threshold.accepts(0) ? "=" : "");
  }

  /** PRISM refuses a filter that no state satisfies, so its states go into the formula. */
  private PrismExpression quantified(StateFormula.Quantified filter, boolean isPossibly) {
    PrismExpression holds = print(filter.formula(), isPossibly, "holds");
    if (filter.quantifier() == StateFormula.Quantifier.STATE) {
      return filter("state", holds, members(filter.states()));
    }
    boolean isUniversal = filter.quantifier() == StateFormula.Quantifier.FORALL;
    String name = isUniversal ? "forall" : "exists";
    PrismExpression states = range(filter.states(), isPossibly != isUniversal);
    if (isNeverEmpty(states)) {
      return filter(name, holds, states);
    }
    return filter(
        name,
        isUniversal ? states.connected("=>", holds) : all(List.of(states, holds)),
        PrismExpression.TRUE);
  }

  static boolean isNeverEmpty(PrismExpression states) {
    return states.equals(INITIAL) || states.equals(PrismExpression.TRUE);
  }

  /** Where a filter's condition holds. */
  private PrismExpression range(StateFormula states, boolean isPossibly) {
    if (states instanceof StateFormula.Initial) {
      return INITIAL;
    }
    return states.isTrue()
        ? widened(PrismExpression.TRUE, words.truncated(), isPossibly)
        : print(states, isPossibly, "states");
  }

  /** The states within the bounds that a filter takes. */
  PrismExpression members(StateFormula states) {
    return states.asTerm().isPresent()
        ? range(states, false)
        : widened(range(states, false), words.truncated(), false);
  }

  static PrismExpression filter(String operation, PrismExpression operand, PrismExpression states) {
    return PrismExpression.name(
        "filter("
            + operation
            + ", "
            + operand
            + (states.equals(PrismExpression.TRUE) ? "" : ", " + states)
            + ")");
  }
}
