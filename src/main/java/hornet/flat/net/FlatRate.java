package hornet.flat.net;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.List;

/**
 * The rate of a flat transition: a factor, times a multiplier, times the number of ways to pick its
 * tokens, over the number of its event's enabled picks. It is positive wherever the transition is
 * enabled. What the ranges prove to be 1 is left out, so that most rates are their factor alone.
 *
 * @param factor the numbers in the event's rate, times the probability of this sharing out
 * @param multiplier the rest of the event's rate: constants, rates that vary, servers, counts
 * @param picked some of the input tokens: {@code k} on a place with {@code n} give {@code C(n, k)}
 * @param divisors under {@code rates per event}, their product is the number of enabled picks
 */
public record FlatRate(
    Rational factor, FlatTerm multiplier, Multiset<FlatPlace> picked, List<FlatTerm> divisors) {
  public FlatRate {
    divisors = List.copyOf(divisors);
  }

  /** A rate that is the term alone. */
  public static FlatRate of(FlatTerm term) {
    return new FlatRate(
        FlatTerms.coefficient(term),
        FlatTerms.withoutCoefficient(term),
        Multiset.<FlatPlace>empty(),
        List.of());
  }

  public FlatRate times(FlatTerm term) {
    FlatRate more = of(FlatTerms.product(multiplier, term));
    return new FlatRate(factor.multiply(more.factor), more.multiplier, picked, divisors);
  }

  /** Whether it is its factor. */
  public boolean isConstant() {
    return multiplier.equals(FlatTerm.ONE) && picked.isEmpty() && divisors.isEmpty();
  }

  public FlatTerm term() {
    return FlatTerms.quotient(
        FlatTerms.product(List.of(FlatTerms.of(factor), multiplier, FlatTerms.picks(picked))),
        FlatTerms.product(divisors));
  }
}
