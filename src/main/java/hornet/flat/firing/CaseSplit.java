package hornet.flat.firing;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.net.SymbolicNet;
import hornet.flat.plan.UnfoldingPlan;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.PartialValue.Case;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.Expr;
import hornet.model.Multiplicity;
import hornet.model.ObjectTransition;
import hornet.model.SystemPlace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Lets straight-line code ask for values that depend on the marking. The code is run once for each
 * combination of answers, and each run has the conditions of its answers in its scope.
 */
final class CaseSplit {
  /** Ends a run that no marking takes. */
  private static final class Impossible extends RuntimeException {
    Impossible() {
      super(null, null, false, false);
    }
  }

  private final StateTranslation translation;
  private final UnfoldingPlan plan;

  /** For each question so far, the answers that are left. The first is that of this run. */
  private final List<Deque<Case>> answers = new ArrayList<>();

  private TranslationScope scope = TranslationScope.EMPTY;
  private int asked;

  private CaseSplit(StateTranslation translation, UnfoldingPlan plan) {
    this.translation = translation;
    this.plan = plan;
  }

  /** The results of the runs that some marking may take. */
  static <T> List<T> all(
      StateTranslation translation,
      UnfoldingPlan plan,
      TranslationScope scope,
      Function<CaseSplit, T> code) {
    CaseSplit split = new CaseSplit(translation, plan);
    List<T> results = new ArrayList<>();
    do {
      split.scope = scope;
      split.asked = 0;
      try {
        results.add(code.apply(split));
      } catch (Impossible e) {
        // This run has no result.
      }
    } while (split.advance());
    return results;
  }

  private boolean advance() {
    while (!answers.isEmpty() && answers.get(answers.size() - 1).size() <= 1) {
      answers.remove(answers.size() - 1);
    }
    if (!answers.isEmpty()) {
      answers.get(answers.size() - 1).pop();
    }
    return !answers.isEmpty();
  }

  TranslationScope scope() {
    return scope;
  }

  void bind(Expr.Variable variable, PartialValue value) {
    scope = scope.with(variable, value);
  }

  /** Goes on only where a condition holds. */
  void require(FlatCondition condition) {
    scope = scope.given(condition);
    if (scope.isImpossible()) {
      throw new Impossible();
    }
  }

  /** Goes on only where a condition holds, and notes that it is an error if it does not. */
  void demand(FlatCondition condition) {
    expect(condition);
    require(condition);
  }

  /** Notes that it is an error if a condition does not hold. */
  void expect(FlatCondition condition) {
    translation.doubt(scope.given(condition.negate()));
  }

  PartialValue value(Expr term) {
    return translation.translate(term, scope);
  }

  /** A {@linkplain PartialValue#isDefinite definite} value. */
  PartialValue definite(PartialValue value, SourcePosition at) {
    if (value.isDefinite()) {
      return value;
    }
    if (asked == answers.size()) {
      answers.add(new ArrayDeque<>(translation.cases().of(value, scope, at)));
    }
    Case answer = answers.get(asked++).peek();
    if (answer == null) {
      throw new Impossible();
    }
    require(answer.when());
    return answer.then();
  }

  Rational number(FlatTerm term, SourcePosition at) {
    return definite(PartialValue.of(term), at).asKnown().asNumber();
  }

  boolean holds(FlatCondition condition) {
    return definite(PartialValue.of(condition), SourcePosition.NONE).asKnown().asTruth();
  }

  FlatTerm times(Multiplicity times) {
    return times.isConstant() ? FlatTerms.of(times.value()) : natural(times.term());
  }

  FlatTerm natural(Expr term) {
    return translation.natural(term, scope);
  }

  /** The value of a whole term that must be a natural number. */
  int count(FlatTerm term, SourcePosition at) {
    Rational number = number(term, at);
    demand(FlatConditions.of(number.isInt() && number.signum() >= 0));
    return number.intValueExact();
  }

  SymbolicNet net(Expr term) {
    return definite(value(term), term.position()).asNet();
  }

  /** A net for a place: its rates read only constants, unless they are variables there. */
  SymbolicNet netFor(SystemPlace place, Expr term) {
    SymbolicNet net = net(term);
    Map<ObjectTransition, FlatTerm> listed = new HashMap<>();
    net.terms()
        .forEach(
            (transition, rate) -> {
              if (!plan.layout().variableRates(place).contains(transition.name())
                  && !plan.constants().areAllOf(Subterms.of(rate))) {
                listed.put(transition, FlatTerms.of(number(rate, term.position())));
              }
            });
    return net.withRates(listed);
  }
}
