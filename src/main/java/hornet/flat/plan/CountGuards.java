package hornet.flat.plan;

import hornet.flat.range.IntervalAnalysis;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.translation.NamedConstants;
import hornet.flat.translation.PartialValue;
import hornet.flat.translation.TermTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.model.Expr;
import hornet.model.Operator;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.projection.TokenFlow;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What guards such as {@code count(p) == 0} prove about system places, where no invariant does. It
 * reads each place as if its tokens were black.
 */
final class CountGuards extends TermTranslation {
  private static final Set<Operator> LINEAR =
      Set.of(
          Operator.NOT,
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.LESS,
          Operator.AT_MOST,
          Operator.GREATER,
          Operator.AT_LEAST,
          Operator.ADD,
          Operator.SUBTRACT);

  private final Function<SystemPlace, FlatTerm> initial;

  CountGuards(NamedConstants constants, Function<SystemPlace, FlatTerm> initial) {
    super(constants);
    this.initial = initial;
  }

  @Override
  public PartialValue translate(Expr term, TranslationScope scope) {
    return term instanceof Expr.Count count
        ? PartialValue.of(count(count.places()))
        : super.translate(term, scope);
  }

  /** Whether the places start with one token at most, and no transition may bring them to two. */
  boolean keepToOne(List<SystemPlace> places, List<SystemTransition> transitions) {
    Set<SystemPlace> among = Set.copyOf(places);
    FlatTerm start = FlatTerms.sum(places.stream().map(initial).toList());
    return (start.equals(FlatTerm.ZERO) || start.equals(FlatTerm.ONE))
        && transitions.stream().allMatch(transition -> keepsToOne(transition, among));
  }

  private boolean keepsToOne(SystemTransition transition, Set<SystemPlace> places) {
    if (transition.outputs().stream()
        .anyMatch(arc -> places.contains(arc.place()) && !arc.times().isConstant())) {
      return false;
    }
    TokenFlow flow = TokenFlow.of(transition);
    long growth =
        flow.given().filter(places::contains).size() - flow.taken().filter(places::contains).size();
    if (growth <= 0) {
      return true;
    }
    FlatCondition overflows =
        FlatConditions.atLeast(count(places.stream().sorted().toList()), 2 - growth);
    FlatCondition guard = transition.guard().map(this::implied).orElse(FlatCondition.TRUE);
    return !IntervalAnalysis.mayHold(FlatConditions.all(guard, overflows), RangeAnalysis.UNKNOWN);
  }

  /** Those conjuncts of a guard that only compare counts and numbers. */
  private FlatCondition implied(Expr guard) {
    if (guard.applies(Operator.AND)) {
      return FlatConditions.all(guard.operands().stream().map(this::implied).toList());
    }
    Predicate<Expr> isPlain =
        term ->
            term instanceof Expr.Count
                || term instanceof Expr.Literal
                || (term instanceof Expr.Apply apply && LINEAR.contains(apply.operator()));
    return guard.subterms().allMatch(isPlain)
        ? translate(guard, TranslationScope.EMPTY).asCondition()
        : FlatCondition.TRUE;
  }

  private static FlatTerm count(List<SystemPlace> places) {
    return FlatTerms.tokens(places.stream().map(FlatPlace::black).toList());
  }
}
