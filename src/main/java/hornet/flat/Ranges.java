package hornet.flat;

import java.util.function.Function;

/** What is known of the tokens on each place, and what follows for terms and conditions. */
public final class Ranges {
  static final Ranges UNKNOWN = new Ranges(place -> new Interval(0, Double.POSITIVE_INFINITY));

  private final Function<FlatPlace, Interval> tokens;
  private final Substitution simplification;

  public Ranges(Function<FlatPlace, Interval> tokens) {
    this.tokens = tokens;
    this.simplification = new Substitution(this::tokensOn, this::decide);
  }

  /** Holds every value of the term. Only for a term of whole numbers is it free of rounding. */
  public Interval interval(Term term) {
    return term.accept(new Estimate());
  }

  /** An equal term, on the markings within these ranges. */
  public Term simplify(Term term) {
    return term.accept(simplification);
  }

  /** An equivalent condition, on the markings within these ranges. */
  public Condition simplify(Condition condition) {
    return condition.accept(simplification.onConditions());
  }

  private Term tokensOn(FlatPlace place) {
    Interval range = tokens.apply(place);
    return range.least() == range.most() ? Terms.of((long) range.least()) : Terms.tokens(place);
  }

  private Condition decide(Condition condition) {
    if (!(condition instanceof Condition.Comparison comparison)) {
      return condition;
    }
    double number = comparison.number().doubleValue();
    Interval range = interval(comparison.term());
    Condition.Relation relation = comparison.relation();
    if (relation == Condition.Relation.UNEQUAL || relation == Condition.Relation.AT_LEAST) {
      return decide(comparison.negate()).negate();
    }
    if (Math.abs(number) >= Interval.EXACT) {
      return comparison;
    }
    if (number < range.least() || number > range.most()) {
      return Conditions.of(number > range.most() && relation == Condition.Relation.AT_MOST);
    }
    if (number == range.most() && relation == Condition.Relation.AT_MOST) {
      return Condition.TRUE;
    }
    return number == range.least()
        ? new Condition.Comparison(
            comparison.term(), Condition.Relation.AT_MOST, comparison.number())
        : comparison;
  }

  private final class Estimate implements Term.Visitor<Interval> {
    @Override
    public Interval constant(Term.Constant constant) {
      double value = constant.value().doubleValue();
      return Interval.widened(value, value);
    }

    @Override
    public Interval tokens(Term.Tokens term) {
      return tokens.apply(term.place());
    }

    @Override
    public Interval binomial(Term.Binomial binomial) {
      return new Interval(0, Math.pow(tokens.apply(binomial.place()).most(), binomial.picked()));
    }

    @Override
    public Interval sum(Term.Sum sum) {
      return sum.addends().stream()
          .map(Ranges.this::interval)
          .reduce(Interval.of(0), Interval::plus);
    }

    @Override
    public Interval product(Term.Product product) {
      return product.factors().stream()
          .map(Ranges.this::interval)
          .reduce(Interval.of(1), Interval::times);
    }

    @Override
    public Interval quotient(Term.Quotient quotient) {
      return interval(quotient.dividend()).over(interval(quotient.divisor()));
    }

    @Override
    public Interval extremum(Term.Extremum extremum) {
      Interval a = interval(extremum.left());
      Interval b = interval(extremum.right());
      return extremum.isMaximum()
          ? new Interval(Math.max(a.least(), b.least()), Math.max(a.most(), b.most()))
          : new Interval(Math.min(a.least(), b.least()), Math.min(a.most(), b.most()));
    }

    /** The divisor is whole, and positive wherever the term has a value. */
    @Override
    public Interval floor(Term.Floor floor) {
      Interval divisor = interval(floor.divisor());
      Interval positive = new Interval(Math.max(1, divisor.least()), Math.max(1, divisor.most()));
      return interval(floor.dividend()).over(positive).floor();
    }

    @Override
    public Interval choice(Term.Choice choice) {
      return interval(choice.ifTrue()).or(interval(choice.ifFalse()));
    }
  }
}
