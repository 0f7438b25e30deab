package hornet.analysis;

import hornet.base.LimitException;
import hornet.base.Rational;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.solver.ChainSolver;
import hornet.chain.solver.RequiredAccuracy;
import hornet.chain.solver.StateQuantity;
import hornet.model.Query;
import hornet.model.StateFormula;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The model checker: it answers queries on a chain of which some states stand for an unknown
 * future. Nested formulas are decided from the inside out, in three-valued logic. A verdict of true
 * or false is therefore that of every chain that goes on from those states in any way.
 */
final class FormulaChecker {
  private record Asked(StateFormula formula, BitSet states) {}

  private final StateLabelling labelling;
  private final BitSet unknown;
  private final RequiredAccuracy accuracy;
  private final MeasureTranslator measures;
  private final BitSet start;
  private final BitSet all;
  private final Map<Asked, StateVerdicts> known = new HashMap<>();

  FormulaChecker(StateLabelling labelling, TimeDomain time, BitSet unknown, ChainSolver solver) {
    this.labelling = labelling;
    this.unknown = unknown;
    this.accuracy = solver.accuracy();
    this.all = solver.everywhere();
    this.start = labelling.space().chain().start().states();
    this.measures =
        new MeasureTranslator(
            solver, time, unknown, formula -> verdicts(formula, all), labelling::rewards);
  }

  /** For any query but arithmetic. */
  QueryAnswer answer(Query query) {
    if (query instanceof Query.Measure measure) {
      return summarised(measure, StateQuantity::atStart, StateQuantity::atStart);
    }
    if (query instanceof Query.Filter filter) {
      return filtered(filter);
    }
    if (query instanceof Query.Count count) {
      BitSet states = members(count.states());
      StateVerdicts holding = verdicts(count.formula(), states);
      requireDecided(holding.undecided(), "what the filter counts");
      return new QueryAnswer(
          number(Rational.of(holding.certain().cardinality())), ProvenValue.ZERO);
    }
    if (query instanceof Query.Truth truth) {
      TruthValue verdict = evaluate(truth.formula(), start, true).throughout(start);
      return QueryAnswer.of(verdict, cutOf(truth.formula(), StateQuantity::atStart));
    }
    return new QueryAnswer(number(((Query.Constant) query).value()), ProvenValue.ZERO);
  }

  MeasureBounds bounds(Query.Measure measure) {
    return measures.bounds(measure);
  }

  StateVerdicts verdicts(StateFormula formula, BitSet states) {
    Asked asked = new Asked(formula, states);
    StateVerdicts verdicts = known.get(asked);
    if (verdicts == null) {
      verdicts = evaluate(formula, states, false);
      known.put(asked, verdicts);
    }
    return verdicts;
  }

  /** Outermost thresholds are about the mean over the start. */
  private StateVerdicts evaluate(StateFormula formula, BitSet states, boolean isOutermost) {
    if (formula instanceof StateFormula.Condition condition) {
      BitSet holding = labelling.satisfying(condition.term());
      return new StateVerdicts(
          StateSets.intersection(states, StateSets.without(holding, unknown)),
          StateSets.intersection(states, StateSets.union(holding, unknown)));
    }
    if (formula instanceof StateFormula.Not not) {
      return evaluate(not.operand(), states, isOutermost).not(states);
    }
    if (formula instanceof StateFormula.Joined joined) {
      Function<StateFormula, StateVerdicts> operand =
          part -> isOutermost ? evaluate(part, states, true) : verdicts(part, states);
      return operand
          .apply(joined.left())
          .joined(joined.connective(), operand.apply(joined.right()), states);
    }
    if (formula instanceof StateFormula.Threshold threshold) {
      if (!(threshold.query() instanceof Query.Measure measure)) {
        return StateVerdicts.everywhere(judgeFilter(threshold), states);
      }
      return isOutermost
          ? StateVerdicts.everywhere(bounds(measure).compareAtStart(threshold, start), states)
          : bounds(measure).compare(threshold, states);
    }
    if (formula instanceof StateFormula.Quantified filter) {
      return StateVerdicts.everywhere(quantify(filter), states);
    }
    // A run may come back to an initial state from beyond the bounds.
    return new StateVerdicts(
        StateSets.intersection(states, StateSets.without(start, unknown)),
        StateSets.intersection(states, StateSets.union(start, unknown)));
  }

  private TruthValue quantify(StateFormula.Quantified filter) {
    if (filter.quantifier() == StateFormula.Quantifier.STATE) {
      BitSet only = theOnlyState(members(filter.states()));
      return verdicts(filter.formula(), only).anywhere();
    }
    StateVerdicts members = range(filter.states());
    BitSet asked = members.possible();
    StateVerdicts holding = verdicts(filter.formula(), asked);
    return filter.quantifier() == StateFormula.Quantifier.EXISTS
        ? members.and(holding).anywhere()
        : members.not(asked).or(holding).throughout(asked);
  }

  /** A number over the states within the bounds says nothing of those beyond. */
  private TruthValue judgeFilter(StateFormula.Threshold threshold) {
    Query filter = threshold.query();
    StateFormula states = filter.formulas().get(filter.formulas().size() - 1);
    QueryAnswer answer = answer(filter);
    if (!answer.cut().isZero() || range(states).possible().intersects(unknown)) {
      return TruthValue.UNDECIDED;
    }
    OptionalInt sign = answer.value().compare(ProvenValue.of(threshold.number()));
    return MeasureBounds.judge(threshold, sign, sign);
  }

  private QueryAnswer filtered(Query.Filter filter) {
    BitSet states = members(filter.states());
    if (filter.summary() == Query.Summary.STATE) {
      theOnlyState(states);
    } else if (states.isEmpty() && filter.summary() != Query.Summary.SUM) {
      throw new LimitException("no state satisfies the filter's condition");
    }
    Function<StateQuantity, ProvenValue> summary =
        switch (filter.summary()) {
          case MIN -> quantity -> quantity.min(states);
          case MAX -> quantity -> quantity.max(states);
          case AVG -> quantity -> quantity.mean(states);
          case SUM, STATE -> quantity -> quantity.sum(states);
        };
    return summarised(
        filter.measure(),
        summary,
        filter.summary() == Query.Summary.MIN ? quantity -> quantity.max(states) : summary);
  }

  /** Where a filter's condition holds. No state beyond the bounds is an initial one. */
  private StateVerdicts range(StateFormula states) {
    return states instanceof StateFormula.Initial
        ? new StateVerdicts(start, start)
        : verdicts(states, all);
  }

  /** The states within the bounds that a filter takes. */
  private BitSet members(StateFormula states) {
    StateVerdicts members = verdicts(states, all);
    requireDecided(StateSets.without(members.undecided(), unknown), "the filter's condition");
    return StateSets.without(members.certain(), unknown);
  }

  private static BitSet theOnlyState(BitSet states) {
    if (states.cardinality() != 1) {
      throw new LimitException(
          "filter(state, ...) needs exactly one state, but "
              + states.cardinality()
              + " satisfy its condition");
    }
    return states;
  }

  private static void requireDecided(BitSet undecided, String what) {
    if (!undecided.isEmpty()) {
      throw new LimitException(
          "the error or the cut leaves "
              + what
              + " undecided in "
              + undecided.cardinality()
              + " of the states");
    }
  }

  private QueryAnswer summarised(
      Query.Measure measure,
      Function<StateQuantity, ProvenValue> summary,
      Function<StateQuantity, ProvenValue> summaryOfCuts) {
    MeasureBounds bounds = bounds(measure);
    ProvenValue value = summary.apply(bounds.value());
    if (bounds.cut().isPresent() || bounds.upper().isEmpty()) {
      ProvenValue cut =
          bounds
              .cut()
              .map(StateQuantity::withoutFractions)
              .map(summaryOfCuts)
              .orElse(ProvenValue.ZERO);
      if (unknown.isEmpty() && !cut.isZero()) {
        throw nestedUndecided("");
      }
      return new QueryAnswer(value, cut);
    }
    ProvenValue most = summary.apply(bounds.upper().get());
    boolean isSame = most.lower().equals(value.lower()) && most.upper().equals(value.upper());
    if (isSame) {
      return new QueryAnswer(value, ProvenValue.ZERO);
    }
    if (!unknown.isEmpty()) {
      return new QueryAnswer(value, ProvenValue.around(most.upper().subtract(value.lower()), 0));
    }
    ProvenValue hull = ProvenValue.between(value.lower(), most.upper());
    if (hull.error() > accuracy.precision()) {
      throw nestedUndecided(", so the value lies " + hull.range());
    }
    return new QueryAnswer(hull, ProvenValue.ZERO);
  }

  private static LimitException nestedUndecided(String consequence) {
    return new LimitException(
        "in some states a nested query lies too near to its threshold to be decided" + consequence,
        new Remedy("try a finer {}", Setting.PRECISION));
  }

  /** The greatest cut of the outermost queries in a formula. */
  private ProvenValue cutOf(StateFormula formula, Function<StateQuantity, ProvenValue> summary) {
    if (unknown.isEmpty()) {
      return ProvenValue.ZERO;
    }
    if (formula instanceof StateFormula.Quantified filter) {
      BitSet states = StateSets.without(verdicts(filter.states(), all).possible(), unknown);
      return states.isEmpty()
          ? ProvenValue.ZERO
          : cutOf(filter.formula(), cuts -> cuts.max(states));
    }
    if (formula instanceof StateFormula.Threshold threshold) {
      if (!(threshold.query() instanceof Query.Measure measure)) {
        return answer(threshold.query()).cut();
      }
      Optional<StateQuantity> cut = bounds(measure).cut();
      return cut.isPresent()
          ? summary.apply(cut.get().withoutFractions())
          : summarised(measure, summary, summary).cut();
    }
    return formula.operands().stream()
        .map(operand -> cutOf(operand, summary))
        .reduce(ProvenValue.ZERO, ProvenValue::max);
  }

  private ProvenValue number(Rational number) {
    return accuracy.isExact() ? ProvenValue.of(number) : ProvenValue.of(number).withoutFraction();
  }
}
