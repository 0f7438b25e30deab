package hornet.flat.translation;

import hornet.base.SourcePosition;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.Subterms;
import java.util.List;

/**
 * Says where a rate is positive, in comparisons of whole numbers. A rate that is made of constants
 * alone is taken to keep its sign, unless one of them is open.
 */
public final class PositiveRates {
  private final NamedConstants constants;
  private final SourcePosition position;

  private PositiveRates(NamedConstants constants, SourcePosition position) {
    this.constants = constants;
    this.position = position;
  }

  public static FlatCondition condition(
      FlatTerm rate, NamedConstants constants, SourcePosition at) {
    return new PositiveRates(constants, at).of(rate);
  }

  private FlatCondition of(FlatTerm term) {
    if (keepsItsSign(term)) {
      boolean isPositive = FlatTerms.value(term).signum() > 0;
      if (!isPositive) {
        constants.fixUnlessOpen(Subterms.of(term));
      }
      return FlatConditions.of(isPositive);
    }
    if (term instanceof FlatTerm.Named named) {
      return of(named.body());
    }
    if (term instanceof FlatTerm.Choice choice) {
      FlatCondition ifTrue = of(choice.ifTrue());
      FlatCondition ifFalse = of(choice.ifFalse());
      return ifTrue.equals(ifFalse)
          ? ifTrue
          : FlatConditions.any(
              List.of(
                  FlatConditions.all(choice.condition(), ifTrue),
                  FlatConditions.all(choice.condition().negate(), ifFalse)));
    }
    if (term instanceof FlatTerm.Extremum extremum) {
      List<FlatCondition> sides = each(List.of(extremum.left(), extremum.right()));
      return extremum.isMaximum() ? FlatConditions.any(sides) : FlatConditions.all(sides);
    }
    return ofArithmetic(term);
  }

  private FlatCondition ofArithmetic(FlatTerm term) {
    Subterms read = Subterms.of(term);
    if (term instanceof FlatTerm.Quotient quotient && !mayBeNegative(quotient.divisor())) {
      return of(quotient.dividend());
    }
    if (term instanceof FlatTerm.Product product
        && product.factors().stream().filter(this::mayBeNegative).count() <= 1
        && FlatTerms.coefficient(product).signum() > 0) {
      return FlatConditions.all(each(product.factors()));
    }
    if (term instanceof FlatTerm.Sum sum
        && !constants.in(read).isEmpty()
        && sum.addends().stream().noneMatch(this::mayBeNegative)) {
      return FlatConditions.any(each(sum.addends()));
    }
    if (!constants.areAllOf(read)) {
      constants.requireWhole(term, position);
    }
    return RangeAnalysis.UNKNOWN.simplify(FlatConditions.isPositive(term));
  }

  private List<FlatCondition> each(List<FlatTerm> terms) {
    return terms.stream().map(this::of).toList();
  }

  private boolean mayBeNegative(FlatTerm term) {
    return keepsItsSign(term)
        ? FlatTerms.value(term).signum() < 0
        : RangeAnalysis.UNKNOWN.interval(term).least() < 0;
  }

  private boolean keepsItsSign(FlatTerm term) {
    return constants.areAllOfAndNoneOpen(Subterms.of(term));
  }
}
