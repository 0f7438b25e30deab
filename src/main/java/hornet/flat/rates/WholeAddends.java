package hornet.flat.rates;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.flat.term.TermQuotient;
import hornet.flat.translation.NamedConstants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Writes a term as a sum of constants and of multiples of whole terms, the greater the better. */
final class WholeAddends {
  private WholeAddends() {}

  /**
   * An equal sum, unless the term divides by something that varies.
   *
   * @param isFixed tells the addends that stay as they are
   */
  static Optional<FlatTerm> of(
      FlatTerm term, Predicate<FlatTerm> isFixed, NamedConstants constants) {
    List<FlatTerm> addends = new ArrayList<>();
    for (FlatTerm addend : FlatTerms.addendsOf(term)) {
      if (isFixed.test(addend)) {
        addends.add(addend);
        continue;
      }
      TermQuotient fraction = TermQuotient.of(addend);
      if (!(fraction.denominator() instanceof FlatTerm.Constant divisor)) {
        constants.fix(
            Subterms.of(fraction.denominator()), SourcePosition.NONE, "it divides a changing rate");
        return Optional.empty();
      }
      constants.requireWhole(fraction.numerator(), SourcePosition.NONE);
      for (FlatTerm part : FlatTerms.addendsOf(fraction.numerator())) {
        Rational factor = FlatTerms.coefficient(part).divide(divisor.value());
        addends.add(FlatTerms.scale(factor, coarsened(FlatTerms.withoutCoefficient(part))));
      }
    }
    return Optional.of(FlatTerms.sum(addends));
  }

  /** As {@code 10 * min(n, 9) + 5} for {@code min(10 * n + 5, 95)}. */
  private static FlatTerm coarsened(FlatTerm whole) {
    if (whole instanceof FlatTerm.Extremum e) {
      return coarsened(e.left(), e.right(), (a, b) -> FlatTerms.extremum(e.isMaximum(), a, b));
    }
    return whole instanceof FlatTerm.Choice c
        ? coarsened(c.ifTrue(), c.ifFalse(), (a, b) -> FlatTerms.choice(c.condition(), a, b))
        : whole;
  }

  private static FlatTerm coarsened(FlatTerm left, FlatTerm right, BinaryOperator<FlatTerm> pick) {
    FlatTerm offset = FlatTerms.of(FlatTerms.offset(right));
    Rational divisor =
        Stream.of(left, right)
            .flatMap(side -> FlatTerms.addendsOf(FlatTerms.difference(side, offset)).stream())
            .map(FlatTerms::coefficient)
            .reduce(Rational.ZERO, AffineLattice::commonDivisor);
    if (divisor.compareTo(Rational.ONE) <= 0) {
      return pick.apply(left, right);
    }
    FlatTerm rest =
        FlatTerms.difference(
            offset,
            FlatTerms.scale(
                divisor, FlatTerms.floor(FlatTerms.quotient(offset, FlatTerms.of(divisor)))));
    UnaryOperator<FlatTerm> inUnits =
        side -> FlatTerms.quotient(FlatTerms.difference(side, rest), FlatTerms.of(divisor));
    return FlatTerms.sum(
        FlatTerms.scale(divisor, pick.apply(inUnits.apply(left), inUnits.apply(right))), rest);
  }
}
