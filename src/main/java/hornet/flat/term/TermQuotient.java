package hornet.flat.term;

import hornet.base.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;

/**
 * A term as the quotient of two without a division, which are whole if their parameters are. The
 * denominator is positive where it has a value.
 */
public record TermQuotient(FlatTerm numerator, FlatTerm denominator) {
  public static TermQuotient of(FlatTerm term) {
    return term.accept(new Clearing());
  }

  private static TermQuotient whole(FlatTerm term) {
    return new TermQuotient(term, FlatTerm.ONE);
  }

  private TermQuotient times(TermQuotient other) {
    return new TermQuotient(
        FlatTerms.product(numerator, other.numerator),
        FlatTerms.product(denominator, other.denominator));
  }

  private TermQuotient reciprocal() {
    // Squaring makes the denominator positive whatever the numerator's sign.
    FlatTerm sign =
        RangeAnalysis.UNKNOWN.interval(numerator).least() >= 0 ? FlatTerm.ONE : numerator;
    return new TermQuotient(
        FlatTerms.product(denominator, sign), FlatTerms.product(numerator, sign));
  }

  /** Combines the numerators, over a common denominator. */
  private TermQuotient combine(TermQuotient other, BinaryOperator<FlatTerm> operation) {
    FlatTerm mine = other.denominator;
    FlatTerm theirs = denominator;
    if (mine.equals(theirs)) {
      mine = FlatTerm.ONE;
      theirs = FlatTerm.ONE;
    } else if (mine instanceof FlatTerm.Constant a && theirs instanceof FlatTerm.Constant b) {
      Rational ratio = a.value().divide(b.value());
      mine = constant(ratio.numerator());
      theirs = constant(ratio.denominator());
    }
    return new TermQuotient(
        operation.apply(
            FlatTerms.product(numerator, mine), FlatTerms.product(other.numerator, theirs)),
        FlatTerms.product(denominator, mine));
  }

  private static FlatTerm constant(BigInteger whole) {
    return FlatTerms.of(Rational.of(whole));
  }

  private static final class Clearing implements FlatTerm.Visitor<TermQuotient> {
    @Override
    public TermQuotient constant(FlatTerm.Constant constant) {
      Rational value = constant.value();
      return new TermQuotient(
          TermQuotient.constant(value.numerator()), TermQuotient.constant(value.denominator()));
    }

    @Override
    public TermQuotient tokens(FlatTerm.Tokens tokens) {
      return whole(tokens);
    }

    @Override
    public TermQuotient parameter(FlatTerm.Parameter parameter) {
      return whole(parameter);
    }

    @Override
    public TermQuotient binomial(FlatTerm.Binomial binomial) {
      return whole(binomial);
    }

    @Override
    public TermQuotient sum(FlatTerm.Sum sum) {
      return sumOf(sum.addends());
    }

    private TermQuotient sumOf(List<FlatTerm> addends) {
      int half = addends.size() / 2;
      return half == 0
          ? addends.get(0).accept(this)
          : sumOf(addends.subList(0, half))
              .combine(sumOf(addends.subList(half, addends.size())), FlatTerms::sum);
    }

    @Override
    public TermQuotient product(FlatTerm.Product product) {
      return product.factors().stream()
          .map(TermQuotient::of)
          .reduce(whole(FlatTerm.ONE), TermQuotient::times);
    }

    @Override
    public TermQuotient quotient(FlatTerm.Quotient quotient) {
      return of(quotient.dividend()).times(of(quotient.divisor()).reciprocal());
    }

    @Override
    public TermQuotient extremum(FlatTerm.Extremum extremum) {
      return of(extremum.left())
          .combine(of(extremum.right()), (a, b) -> FlatTerms.extremum(extremum.isMaximum(), a, b));
    }

    @Override
    public TermQuotient floor(FlatTerm.Floor floor) {
      return whole(floor);
    }

    @Override
    public TermQuotient choice(FlatTerm.Choice choice) {
      TermQuotient ifTrue = of(choice.ifTrue());
      TermQuotient ifFalse = of(choice.ifFalse());
      BinaryOperator<FlatTerm> choose = (a, b) -> FlatTerms.choice(choice.condition(), a, b);
      // The denominator of the branch that is not taken may be 0, so it must not be multiplied in.
      return ifTrue.denominator instanceof FlatTerm.Constant
              && ifFalse.denominator instanceof FlatTerm.Constant
          ? ifTrue.combine(ifFalse, choose)
          : new TermQuotient(
              choose.apply(ifTrue.numerator, ifFalse.numerator),
              choose.apply(ifTrue.denominator, ifFalse.denominator));
    }
  }
}
