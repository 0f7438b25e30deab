package hornet.flat;

import hornet.base.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;

/** A term as the quotient of two whole ones. The denominator is positive where it has a value. */
public record Fraction(Term numerator, Term denominator) {
  public static Fraction of(Term term) {
    return term.accept(new Clearing());
  }

  private static Fraction whole(Term term) {
    return new Fraction(term, Term.ONE);
  }

  private Fraction times(Fraction other) {
    return new Fraction(
        Terms.product(numerator, other.numerator), Terms.product(denominator, other.denominator));
  }

  private Fraction reciprocal() {
    // Squaring makes the denominator positive whatever the numerator's sign.
    Term sign = Ranges.UNKNOWN.interval(numerator).least() >= 0 ? Term.ONE : numerator;
    return new Fraction(Terms.product(denominator, sign), Terms.product(numerator, sign));
  }

  /** Combines the numerators, over a common denominator. */
  private Fraction combine(Fraction other, BinaryOperator<Term> operation) {
    Term mine = other.denominator;
    Term theirs = denominator;
    if (mine.equals(theirs)) {
      mine = Term.ONE;
      theirs = Term.ONE;
    } else if (mine instanceof Term.Constant a && theirs instanceof Term.Constant b) {
      Rational ratio = a.value().divide(b.value());
      mine = constant(ratio.numerator());
      theirs = constant(ratio.denominator());
    }
    return new Fraction(
        operation.apply(Terms.product(numerator, mine), Terms.product(other.numerator, theirs)),
        Terms.product(denominator, mine));
  }

  private static Term constant(BigInteger whole) {
    return Terms.of(Rational.of(whole));
  }

  private static final class Clearing implements Term.Visitor<Fraction> {
    @Override
    public Fraction constant(Term.Constant constant) {
      Rational value = constant.value();
      return new Fraction(
          Fraction.constant(value.numerator()), Fraction.constant(value.denominator()));
    }

    @Override
    public Fraction tokens(Term.Tokens tokens) {
      return whole(tokens);
    }

    @Override
    public Fraction binomial(Term.Binomial binomial) {
      return whole(binomial);
    }

    @Override
    public Fraction sum(Term.Sum sum) {
      return sumOf(sum.addends());
    }

    private Fraction sumOf(List<Term> addends) {
      int half = addends.size() / 2;
      return half == 0
          ? addends.get(0).accept(this)
          : sumOf(addends.subList(0, half))
              .combine(sumOf(addends.subList(half, addends.size())), Terms::sum);
    }

    @Override
    public Fraction product(Term.Product product) {
      return product.factors().stream().map(Fraction::of).reduce(whole(Term.ONE), Fraction::times);
    }

    @Override
    public Fraction quotient(Term.Quotient quotient) {
      return of(quotient.dividend()).times(of(quotient.divisor()).reciprocal());
    }

    @Override
    public Fraction extremum(Term.Extremum extremum) {
      return of(extremum.left())
          .combine(of(extremum.right()), (a, b) -> Terms.extremum(extremum.isMaximum(), a, b));
    }

    @Override
    public Fraction floor(Term.Floor floor) {
      return whole(floor);
    }

    @Override
    public Fraction choice(Term.Choice choice) {
      Fraction ifTrue = of(choice.ifTrue());
      Fraction ifFalse = of(choice.ifFalse());
      BinaryOperator<Term> choose = (a, b) -> Terms.choice(choice.condition(), a, b);
      // The denominator of the branch that is not taken may be 0, so it must not be multiplied in.
      return ifTrue.denominator instanceof Term.Constant
              && ifFalse.denominator instanceof Term.Constant
          ? ifTrue.combine(ifFalse, choose)
          : new Fraction(
              choose.apply(ifTrue.numerator, ifFalse.numerator),
              choose.apply(ifTrue.denominator, ifFalse.denominator));
    }
  }
}
