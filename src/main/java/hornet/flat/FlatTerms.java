package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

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
    picked.forEach(
        (place, k) -> factors.add(k == 1 ? tokens(place) : new FlatTerm.Binomial(place, k)));
    return product(factors);
  }

  public static FlatTerm sum(FlatTerm left, FlatTerm right) {
    return sum(List.of(left, right));
  }

  public static FlatTerm sum(List<FlatTerm> addends) {
    Map<FlatTerm, Rational> coefficients = new LinkedHashMap<>();
    for (FlatTerm addend : addends) {
      for (FlatTerm part : addendsOf(addend)) {
        coefficients.merge(withoutCoefficient(part), coefficient(part), Rational::add);
      }
    }
    Rational constant = coefficients.remove(FlatTerm.ONE);
    if (constant != null) {
      coefficients.put(FlatTerm.ONE, constant);
    }
    List<FlatTerm> parts =
        coefficients.entrySet().stream()
            .filter(entry -> entry.getValue().signum() != 0)
            .map(entry -> scale(entry.getValue(), entry.getKey()))
            .toList();
    return parts.size() > 1
        ? new FlatTerm.Sum(parts)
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

  static FlatTerm extremum(boolean isMaximum, FlatTerm left, FlatTerm right) {
    if (difference(left, right) instanceof FlatTerm.Constant lead) {
      return (lead.value().signum() > 0) == isMaximum ? left : right;
    }
    return new FlatTerm.Extremum(isMaximum, left, right);
  }

  static FlatTerm floor(FlatTerm term) {
    if (term instanceof FlatTerm.Constant constant) {
      return of(constant.value().floor());
    }
    TermQuotient fraction = TermQuotient.of(term);
    return fraction.denominator().equals(FlatTerm.ONE)
        ? fraction.numerator()
        : new FlatTerm.Floor(fraction.numerator(), fraction.denominator());
  }

  public static Rational valueIn(FlatTerm term, Multiset<FlatPlace> marking) {
    return coefficient(term.accept(PlaceSubstitution.of(marking)));
  }

  /** The places that a term reads, in the order in which it names them. */
  public static List<FlatPlace> placesIn(FlatTerm term) {
    Set<FlatPlace> places = new LinkedHashSet<>();
    Function<FlatPlace, FlatTerm> noting =
        place -> {
          places.add(place);
          return tokens(place);
        };
    term.accept(new PlaceSubstitution(noting, UnaryOperator.identity()));
    return List.copyOf(places);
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
