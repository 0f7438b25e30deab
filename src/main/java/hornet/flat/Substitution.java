package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Rebuilds terms and conditions with other terms for the places' tokens, and simplifies them. */
final class Substitution implements Term.Visitor<Term> {
  private final Function<FlatPlace, Term> tokens;
  private final UnaryOperator<Condition> decision;

  /** The decision may replace each rebuilt comparison by something simpler. */
  Substitution(Function<FlatPlace, Term> tokens, UnaryOperator<Condition> decision) {
    this.tokens = tokens;
    this.decision = decision;
  }

  /** Leaves only constants. */
  static Substitution of(Multiset<FlatPlace> marking) {
    return new Substitution(place -> Terms.of(marking.count(place)), UnaryOperator.identity());
  }

  @Override
  public Term constant(Term.Constant constant) {
    return constant;
  }

  @Override
  public Term tokens(Term.Tokens term) {
    return tokens.apply(term.place());
  }

  @Override
  public Term binomial(Term.Binomial binomial) {
    Term all = tokens.apply(binomial.place());
    if (all.equals(Terms.tokens(binomial.place()))) {
      return binomial;
    }
    Term ways = Term.ONE;
    for (int i = 0; i < binomial.picked(); i++) {
      Term left = Terms.difference(all, Terms.of(i));
      ways = Terms.scale(Rational.of(1, i + 1L), Terms.product(ways, left));
    }
    return ways;
  }

  @Override
  public Term sum(Term.Sum sum) {
    return Terms.sum(each(sum.addends()));
  }

  @Override
  public Term product(Term.Product product) {
    return Terms.product(each(product.factors()));
  }

  @Override
  public Term quotient(Term.Quotient quotient) {
    return Terms.quotient(quotient.dividend().accept(this), quotient.divisor().accept(this));
  }

  @Override
  public Term extremum(Term.Extremum extremum) {
    return Terms.extremum(
        extremum.isMaximum(), extremum.left().accept(this), extremum.right().accept(this));
  }

  @Override
  public Term floor(Term.Floor floor) {
    return Terms.floor(Terms.quotient(floor.dividend().accept(this), floor.divisor().accept(this)));
  }

  @Override
  public Term choice(Term.Choice choice) {
    return Terms.choice(
        choice.condition().accept(onConditions()),
        choice.ifTrue().accept(this),
        choice.ifFalse().accept(this));
  }

  private List<Term> each(List<Term> terms) {
    return terms.stream().map(term -> term.accept(this)).toList();
  }

  Condition.Visitor<Condition> onConditions() {
    return new Condition.Visitor<>() {
      @Override
      public Condition comparison(Condition.Comparison comparison) {
        Term term = comparison.term().accept(Substitution.this);
        return decision.apply(
            term.equals(comparison.term())
                ? comparison
                : Conditions.compare(term, comparison.relation(), Terms.of(comparison.number())));
      }

      @Override
      public Condition all(Condition.All all) {
        return Conditions.all(all.parts().stream().map(part -> part.accept(this)).toList());
      }

      @Override
      public Condition any(Condition.Any any) {
        return Conditions.any(any.parts().stream().map(part -> part.accept(this)).toList());
      }
    };
  }
}
