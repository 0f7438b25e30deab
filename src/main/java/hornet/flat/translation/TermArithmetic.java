package hornet.flat.translation;

import hornet.base.Rational;
import hornet.base.SourcePosition;
import hornet.flat.term.FlatCondition.Relation;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.flat.term.Subterms;
import hornet.model.Operator;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The model's operators on numbers, applied to flat terms. */
final class TermArithmetic {
  /** A higher power of a count is told apart by cases, rather than multiplied out. */
  private static final int MAX_FACTORS = 64;

  private final NamedConstants constants;
  private final Consumer<TranslationScope> doubt;

  /** The consumer hears of the scopes in which an operator has no value. */
  TermArithmetic(NamedConstants constants, Consumer<TranslationScope> doubt) {
    this.constants = constants;
    this.doubt = doubt;
  }

  /** The result, unless the values of the operands must be told apart for it. */
  Optional<FlatTerm> calculate(Operator operator, List<FlatTerm> terms, TranslationScope scope) {
    FlatTerm x = terms.get(0);
    FlatTerm y = terms.get(terms.size() - 1);
    return switch (operator) {
      case ADD -> Optional.of(FlatTerms.sum(x, y));
      case SUBTRACT -> Optional.of(FlatTerms.difference(x, y));
      case MULTIPLY -> Optional.of(FlatTerms.product(x, y));
      case DIVIDE -> Optional.of(divide(x, y, scope));
      case NEGATE -> Optional.of(FlatTerms.difference(FlatTerm.ZERO, x));
      case ABS -> Optional.of(FlatTerms.extremum(true, x, FlatTerms.difference(FlatTerm.ZERO, x)));
      case FLOOR -> Optional.of(floor(x));
      case MODULO ->
          Optional.of(FlatTerms.difference(x, FlatTerms.product(y, floor(divide(x, y, scope)))));
      case MIN, MAX ->
          terms.stream().reduce((a, b) -> FlatTerms.extremum(operator == Operator.MAX, a, b));
      case POWER -> power(x, y, scope);
      case INDEX_WITHIN -> Optional.of(index(x, terms.get(1), y, scope));
      default -> throw new IllegalArgumentException(operator + " is no arithmetic");
    };
  }

  private FlatTerm floor(FlatTerm term) {
    constants.requireWhole(term, SourcePosition.NONE);
    return FlatTerms.floor(term);
  }

  private FlatTerm index(FlatTerm index, FlatTerm least, FlatTerm most, TranslationScope scope) {
    doubt.accept(scope.given(FlatConditions.compare(index, Relation.UNEQUAL, floor(index))));
    doubt.accept(scope.given(FlatConditions.compare(index, Relation.BELOW, least)));
    doubt.accept(scope.given(FlatConditions.compare(index, Relation.ABOVE, most)));
    return index;
  }

  FlatTerm divide(FlatTerm dividend, FlatTerm divisor, TranslationScope scope) {
    doubt.accept(scope.given(FlatConditions.exactly(divisor, 0)));
    return FlatTerms.quotient(dividend, divisor);
  }

  private Optional<FlatTerm> power(FlatTerm base, FlatTerm exponent, TranslationScope scope) {
    if (!(exponent instanceof FlatTerm.Constant constant)) {
      constants.fix(Subterms.of(exponent), SourcePosition.NONE, "it is an exponent");
      return Optional.empty();
    }
    if (!constant.value().isWhole()
        || constant.value().abs().compareTo(Rational.of(MAX_FACTORS)) > 0) {
      return Optional.empty();
    }
    int times = constant.value().intValueExact();
    FlatTerm product = FlatTerms.product(Collections.nCopies(Math.abs(times), base));
    return Optional.of(times < 0 ? divide(FlatTerm.ONE, product, scope) : product);
  }
}
