package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import java.util.List;

/**
 * The rate of a flat transition: a factor, times the number of ways to pick its tokens, over the
 * number of its event's enabled picks. It is positive wherever the transition is enabled. What the
 * ranges prove to be 1 is left out, so that most rates are their factor alone.
 *
 * @param factor the event's rate, times the probability of this sharing out of the marks
 * @param picked some of the input tokens: {@code k} on a place with {@code n} give {@code C(n, k)}
 * @param divisors under {@code rates per event}, each the number of enabled picks within one kind
 */
public record FlatRate(Rational factor, Multiset<FlatPlace> picked, List<FlatTerm> divisors) {
  public FlatRate {
    divisors = List.copyOf(divisors);
  }

  public boolean isConstant() {
    return picked.isEmpty() && divisors.isEmpty();
  }

  public FlatTerm term() {
    return FlatTerms.quotient(
        FlatTerms.scale(factor, FlatTerms.picks(picked)), FlatTerms.product(divisors));
  }
}
