package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Rebuilds terms and conditions with other terms for the places' tokens, and simplifies them. */
final class PlaceSubstitution implements FlatTerm.Visitor<FlatTerm> {
  private final Function<FlatPlace, FlatTerm> tokens;
  private final UnaryOperator<FlatCondition> decision;

  /** The decision may replace each rebuilt comparison by something simpler. */
  PlaceSubstitution(Function<FlatPlace, FlatTerm> tokens, UnaryOperator<FlatCondition> decision) {
    this.tokens = tokens;
    this.decision = decision;
  }

  /** Leaves only constants. */
  static PlaceSubstitution of(Multiset<FlatPlace> marking) {
    return new PlaceSubstitution(
        place -> FlatTerms.of(marking.count(place)), UnaryOperator.identity());
  }

  @Override
  public FlatTerm constant(FlatTerm.Constant constant) {
    return constant;
  }

  @Override
  public FlatTerm tokens(FlatTerm.Tokens term) {
    return tokens.apply(term.place());
  }

  @Override
  public FlatTerm binomial(FlatTerm.Binomial binomial) {
    FlatTerm all = tokens.apply(binomial.place());
    if (all.equals(FlatTerms.tokens(binomial.place()))) {
      return binomial;
    }
    FlatTerm ways = FlatTerm.ONE;
    for (int i = 0; i < binomial.picked(); i++) {
      FlatTerm left = FlatTerms.difference(all, FlatTerms.of(i));
      ways = FlatTerms.scale(Rational.of(1, i + 1L), FlatTerms.product(ways, left));
    }
    return ways;
  }

  @Override
  public FlatTerm sum(FlatTerm.Sum sum) {
    return FlatTerms.sum(each(sum.addends()));
  }

  @Override
  public FlatTerm product(FlatTerm.Product product) {
    return FlatTerms.product(each(product.factors()));
  }

  @Override
  public FlatTerm quotient(FlatTerm.Quotient quotient) {
    return FlatTerms.quotient(quotient.dividend().accept(this), quotient.divisor().accept(this));
  }

  @Override
  public FlatTerm extremum(FlatTerm.Extremum extremum) {
    return FlatTerms.extremum(
        extremum.isMaximum(), extremum.left().accept(this), extremum.right().accept(this));
  }

  @Override
  public FlatTerm floor(FlatTerm.Floor floor) {
    return FlatTerms.floor(
        FlatTerms.quotient(floor.dividend().accept(this), floor.divisor().accept(this)));
  }

  @Override
  public FlatTerm choice(FlatTerm.Choice choice) {
    return FlatTerms.choice(
        choice.condition().accept(onConditions()),
        choice.ifTrue().accept(this),
        choice.ifFalse().accept(this));
  }

  private List<FlatTerm> each(List<FlatTerm> terms) {
    return terms.stream().map(term -> term.accept(this)).toList();
  }

  FlatCondition.Visitor<FlatCondition> onConditions() {
    return new FlatCondition.Visitor<>() {
      @Override
      public FlatCondition comparison(FlatCondition.Comparison comparison) {
        FlatTerm term = comparison.term().accept(PlaceSubstitution.this);
        return decision.apply(
            term.equals(comparison.term())
                ? comparison
                : FlatConditions.compare(
                    term, comparison.relation(), FlatTerms.of(comparison.number())));
      }

      @Override
      public FlatCondition all(FlatCondition.All all) {
        return FlatConditions.all(all.parts().stream().map(part -> part.accept(this)).toList());
      }

      @Override
      public FlatCondition any(FlatCondition.Any any) {
        return FlatConditions.any(any.parts().stream().map(part -> part.accept(this)).toList());
      }
    };
  }
}
