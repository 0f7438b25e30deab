package hornet.flat.term;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes terms, folding constants and collecting like addends. */
public final class FlatTerms {
  private FlatTerms() {}

  public static FlatTerm of(Rational number) {
    return new FlatTerm.Constant(number);
  }

  public static FlatTerm of(long number) {
    return of(Rational.of(number));
  }

  public static FlatTerm tokens(FlatPlace place) {
    return new FlatTerm.Tokens(place);
  }

  /** The tokens on all the places together. */
  public static FlatTerm tokens(Collection<? extends FlatPlace> places) {
    return sum(places.stream().map(FlatTerms::tokens).toList());
  }

  /** The number of ways to pick these tokens from a marking, as individuals. */
  public static FlatTerm picks(Multiset<FlatPlace> picked) {
    List<FlatTerm> factors = new ArrayList<>();
    picked.forEach((place, k) -> factors.add(binomial(tokens(place), k)));
    return product(factors);
  }

  /** The number of ways to pick some of a natural number of individuals. */
  public static FlatTerm binomial(FlatTerm all, int picked) {
    if (picked > 1 && all instanceof FlatTerm.Tokens tokens) {
      return new FlatTerm.Binomial(tokens.place(), picked);
    }
    FlatTerm ways = FlatTerm.ONE;
    for (int i = 0; i < picked && !ways.equals(FlatTerm.ZERO); i++) {
      ways = scale(Rational.of(1, i + 1L), product(ways, difference(all, of(i))));
    }
    return ways;
  }

  public static FlatTerm sum(FlatTerm left, FlatTerm right) {
    return sum(List.of(left, right));
  }

  public static FlatTerm sum(List<FlatTerm> addends) {
    Map<FlatTerm, Rational> coefficients = new LinkedHashMap<>();
    Rational offset = Rational.ZERO;
    for (FlatTerm addend : addends) {
      for (FlatTerm part : addendsOf(addend)) {
        if (part instanceof FlatTerm.Constant constant) {
          offset = offset.add(constant.value());
        } else {
          coefficients.merge(withoutCoefficient(part), coefficient(part), Rational::add);
        }
      }
    }
    List<FlatTerm> parts = new ArrayList<>();
    for (Map.Entry<FlatTerm, Rational> entry : coefficients.entrySet()) {
      if (entry.getValue().signum() != 0) {
        parts.add(scale(entry.getValue(), entry.getKey()));
      }
    }
    if (offset.signum() != 0) {
      parts.add(of(offset));
    }
    return parts.size() > 1
        ? new FlatTerm.Sum(List.copyOf(parts))
        : parts.isEmpty() ? FlatTerm.ZERO : parts.get(0);
  }

  public static FlatTerm difference(FlatTerm left, FlatTerm right) {
    return sum(left, scale(Rational.ONE.negate(), right));
  }

  public static FlatTerm scale(Rational factor, FlatTerm term) {
    return factor.equals(Rational.ONE) ? term : product(of(factor), term);
  }

  public static FlatTerm product(FlatTerm left, FlatTerm right) {
    return product(List.of(left, right));
  }

  public static FlatTerm product(List<FlatTerm> factors) {
    Rational constant = Rational.ONE;
    List<FlatTerm> parts = new ArrayList<>();
    for (FlatTerm factor : factors) {
      constant = constant.multiply(coefficient(factor));
      FlatTerm rest = withoutCoefficient(factor);
      if (rest instanceof FlatTerm.Product product) {
        parts.addAll(product.factors());
      } else if (!rest.equals(FlatTerm.ONE)) {
        parts.add(rest);
      }
    }
    return parts.isEmpty() || constant.signum() == 0 ? of(constant) : multiple(constant, parts);
  }

  private static FlatTerm multiple(Rational constant, List<FlatTerm> factors) {
    if (constant.equals(Rational.ONE)) {
      return factors.size() == 1 ? factors.get(0) : new FlatTerm.Product(List.copyOf(factors));
    }
    if (factors.size() == 1 && factors.get(0) instanceof FlatTerm.Sum sum) {
      return new FlatTerm.Sum(
          sum.addends().stream().map(addend -> scale(constant, addend)).toList());
    }
    factors.add(0, of(constant));
    return new FlatTerm.Product(List.copyOf(factors));
  }

  /** A divisor of 0 gives 0, which stands where no reachable marking looks. */
  public static FlatTerm quotient(FlatTerm dividend, FlatTerm divisor) {
    if (dividend.equals(FlatTerm.ZERO) || divisor.equals(FlatTerm.ZERO)) {
      return FlatTerm.ZERO;
    }
    return divisor instanceof FlatTerm.Constant constant
        ? scale(Rational.ONE.divide(constant.value()), dividend)
        : new FlatTerm.Quotient(dividend, divisor);
  }

  public static FlatTerm choice(FlatCondition condition, FlatTerm ifTrue, FlatTerm ifFalse) {
    if (condition.equals(FlatCondition.TRUE) || ifTrue.equals(ifFalse)) {
      return ifTrue;
    }
    return condition.equals(FlatCondition.FALSE)
        ? ifFalse
        : new FlatTerm.Choice(condition, ifTrue, ifFalse);
  }

  public static FlatTerm oneIf(FlatCondition condition) {
    return choice(condition, FlatTerm.ONE, FlatTerm.ZERO);
  }

  public static FlatTerm extremum(boolean isMaximum, FlatTerm left, FlatTerm right) {
    if (difference(left, right) instanceof FlatTerm.Constant lead) {
      return (lead.value().signum() > 0) == isMaximum ? left : right;
    }
    return new FlatTerm.Extremum(isMaximum, left, right);
  }

  public static FlatTerm floor(FlatTerm term) {
    if (term instanceof FlatTerm.Constant constant) {
      return of(constant.value().floor());
    }
    TermQuotient fraction = TermQuotient.of(term);
    if (!isWhole(fraction.numerator()) || !isWhole(fraction.denominator())) {
      return new FlatTerm.Floor(term, FlatTerm.ONE);
    }
    return fraction.denominator().equals(FlatTerm.ONE)
        ? fraction.numerator()
        : new FlatTerm.Floor(fraction.numerator(), fraction.denominator());
  }

  /** The value in a marking, with the constants at their values. */
  public static Rational valueIn(FlatTerm term, Multiset<FlatPlace> marking) {
    return coefficient(TermSubstitution.of(marking).apply(term));
  }

  /** The value of a term that reads no place, with the constants at their values. */
  public static Rational value(FlatTerm term) {
    return valueIn(term, Multiset.<FlatPlace>empty());
  }

  /** The places that a term reads, in the order in which it names them. */
  public static List<FlatPlace> placesIn(FlatTerm term) {
    return Subterms.of(term).places();
  }

  /** Whether its form shows that all its values are whole. */
  public static boolean isWhole(FlatTerm term) {
    if (term instanceof FlatTerm.Constant constant) {
      return constant.value().isWhole();
    } else if (term instanceof FlatTerm.Parameter parameter) {
      return parameter.isWhole();
    } else if (term instanceof FlatTerm.Quotient) {
      return false;
    }
    return term instanceof FlatTerm.Tokens
        || term instanceof FlatTerm.Floor
        || Subterms.operands(term).stream().allMatch(FlatTerms::isWhole);
  }

  /** The constant addend of a term, which is 0 if it has none. */
  public static Rational offset(FlatTerm term) {
    List<FlatTerm> addends = addendsOf(term);
    return addends.get(addends.size() - 1) instanceof FlatTerm.Constant constant
        ? constant.value()
        : Rational.ZERO;
  }

  /** The factors of a product, or else the term itself. */
  public static List<FlatTerm> factorsOf(FlatTerm term) {
    return term instanceof FlatTerm.Product product ? product.factors() : List.of(term);
  }

  /** The addends of a sum, or else the term itself. */
  public static List<FlatTerm> addendsOf(FlatTerm term) {
    return term instanceof FlatTerm.Sum sum ? sum.addends() : List.of(term);
  }

  /** The constant factor of a term, which is 1 if it has none. */
  public static Rational coefficient(FlatTerm term) {
    FlatTerm first = term instanceof FlatTerm.Product product ? product.factors().get(0) : term;
    return first instanceof FlatTerm.Constant constant ? constant.value() : Rational.ONE;
  }

  public static FlatTerm withoutCoefficient(FlatTerm term) {
    if (term instanceof FlatTerm.Product product
        && product.factors().get(0) instanceof FlatTerm.Constant) {
      List<FlatTerm> rest = product.factors().subList(1, product.factors().size());
      return rest.size() == 1 ? rest.get(0) : new FlatTerm.Product(rest);
    }
    return term instanceof FlatTerm.Constant ? FlatTerm.ONE : term;
  }
}
