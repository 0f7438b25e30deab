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
public final class Terms {
  private Terms() {}

  public static Term of(Rational number) {
    return new Term.Constant(number);
  }

  public static Term of(long number) {
    return of(Rational.of(number));
  }

  public static Term tokens(FlatPlace place) {
    return new Term.Tokens(place);
  }

  /** The tokens on all the places together. */
  public static Term tokens(Collection<? extends FlatPlace> places) {
    return sum(places.stream().map(Terms::tokens).toList());
  }

  /** The number of ways to pick these tokens from a marking, as individuals. */
  public static Term picks(Multiset<FlatPlace> picked) {
    List<Term> factors = new ArrayList<>();
    picked.forEach((place, k) -> factors.add(k == 1 ? tokens(place) : new Term.Binomial(place, k)));
    return product(factors);
  }

  public static Term sum(Term left, Term right) {
    return sum(List.of(left, right));
  }

  public static Term sum(List<Term> addends) {
    Map<Term, Rational> coefficients = new LinkedHashMap<>();
    for (Term addend : addends) {
      for (Term part : addendsOf(addend)) {
        coefficients.merge(withoutCoefficient(part), coefficient(part), Rational::add);
      }
    }
    Rational constant = coefficients.remove(Term.ONE);
    if (constant != null) {
      coefficients.put(Term.ONE, constant);
    }
    List<Term> parts =
        coefficients.entrySet().stream()
            .filter(entry -> entry.getValue().signum() != 0)
            .map(entry -> scale(entry.getValue(), entry.getKey()))
            .toList();
    return parts.size() > 1 ? new Term.Sum(parts) : parts.isEmpty() ? Term.ZERO : parts.get(0);
  }

  public static Term difference(Term left, Term right) {
    return sum(left, scale(Rational.ONE.negate(), right));
  }

  public static Term scale(Rational factor, Term term) {
    return factor.equals(Rational.ONE) ? term : product(of(factor), term);
  }

  public static Term product(Term left, Term right) {
    return product(List.of(left, right));
  }

  public static Term product(List<Term> factors) {
    Rational constant = Rational.ONE;
    List<Term> parts = new ArrayList<>();
    for (Term factor : factors) {
      constant = constant.multiply(coefficient(factor));
      Term rest = withoutCoefficient(factor);
      if (rest instanceof Term.Product product) {
        parts.addAll(product.factors());
      } else if (!rest.equals(Term.ONE)) {
        parts.add(rest);
      }
    }
    return parts.isEmpty() || constant.signum() == 0 ? of(constant) : multiple(constant, parts);
  }

  private static Term multiple(Rational constant, List<Term> factors) {
    if (constant.equals(Rational.ONE)) {
      return factors.size() == 1 ? factors.get(0) : new Term.Product(List.copyOf(factors));
    }
    if (factors.size() == 1 && factors.get(0) instanceof Term.Sum sum) {
      return new Term.Sum(sum.addends().stream().map(addend -> scale(constant, addend)).toList());
    }
    factors.add(0, of(constant));
    return new Term.Product(List.copyOf(factors));
  }

  /** A divisor of 0 gives 0, which stands where no reachable marking looks. */
  public static Term quotient(Term dividend, Term divisor) {
    if (dividend.equals(Term.ZERO) || divisor.equals(Term.ZERO)) {
      return Term.ZERO;
    }
    return divisor instanceof Term.Constant constant
        ? scale(Rational.ONE.divide(constant.value()), dividend)
        : new Term.Quotient(dividend, divisor);
  }

  public static Term choice(Condition condition, Term ifTrue, Term ifFalse) {
    if (condition.equals(Condition.TRUE) || ifTrue.equals(ifFalse)) {
      return ifTrue;
    }
    return condition.equals(Condition.FALSE)
        ? ifFalse
        : new Term.Choice(condition, ifTrue, ifFalse);
  }

  static Term extremum(boolean isMaximum, Term left, Term right) {
    if (difference(left, right) instanceof Term.Constant lead) {
      return (lead.value().signum() > 0) == isMaximum ? left : right;
    }
    return new Term.Extremum(isMaximum, left, right);
  }

  static Term floor(Term term) {
    if (term instanceof Term.Constant constant) {
      return of(constant.value().floor());
    }
    Fraction fraction = Fraction.of(term);
    return fraction.denominator().equals(Term.ONE)
        ? fraction.numerator()
        : new Term.Floor(fraction.numerator(), fraction.denominator());
  }

  public static Rational valueIn(Term term, Multiset<FlatPlace> marking) {
    return coefficient(term.accept(Substitution.of(marking)));
  }

  /** The places that a term reads, in the order in which it names them. */
  public static List<FlatPlace> placesIn(Term term) {
    Set<FlatPlace> places = new LinkedHashSet<>();
    Function<FlatPlace, Term> noting =
        place -> {
          places.add(place);
          return tokens(place);
        };
    term.accept(new Substitution(noting, UnaryOperator.identity()));
    return List.copyOf(places);
  }

  /** The addends of a sum, or else the term itself. */
  public static List<Term> addendsOf(Term term) {
    return term instanceof Term.Sum sum ? sum.addends() : List.of(term);
  }

  /** The constant factor of a term, which is 1 if it has none. */
  public static Rational coefficient(Term term) {
    Term first = term instanceof Term.Product product ? product.factors().get(0) : term;
    return first instanceof Term.Constant constant ? constant.value() : Rational.ONE;
  }

  public static Term withoutCoefficient(Term term) {
    if (term instanceof Term.Product product && product.factors().get(0) instanceof Term.Constant) {
      List<Term> rest = product.factors().subList(1, product.factors().size());
      return rest.size() == 1 ? rest.get(0) : new Term.Product(rest);
    }
    return term instanceof Term.Constant ? Term.ONE : term;
  }
}
