package hornet.flat.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.net.TokenLayout;
import hornet.flat.rates.RateAssignment;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.NetToken;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An event with one class of equal picks, worked out. Its net-tokens are bare.
 *
 * @param taken those that keep their marks
 * @param guard what it needs beyond its tokens and a positive rate
 * @param servers what the busy servers multiply its rate by
 * @param changes to the counters, and to black places beyond its net-tokens
 * @param rates what it assigns to the variable rates of the net-tokens that it makes
 * @param outcomes what it may make; what their probabilities miss to 1 breaks a bound
 */
public record FiringMode(
    EventEffect effect,
    Multiset<NetToken> taken,
    Multiset<NetToken> pick,
    FlatCondition guard,
    FlatTerm servers,
    Map<FlatPlace, FlatTerm> changes,
    List<RateAssignment> rates,
    List<Outcome> outcomes) {

  /**
   * One sharing out of the marks.
   *
   * @param keepsBounds where the net-tokens that it makes keep the bounds on each net-token
   * @param mustKeep the same, without what follows from their having been kept so far
   */
  public record Outcome(
      Multiset<NetToken> made,
      Rational probability,
      FlatCondition keepsBounds,
      FlatCondition mustKeep) {}

  public Multiset<NetToken> consumed() {
    return taken.plus(pick);
  }

  /** The change to each flat place, rate variables aside. */
  public Map<FlatPlace, FlatTerm> changes(Outcome outcome, TokenLayout layout) {
    Map<FlatPlace, FlatTerm> all = new TreeMap<>(changes);
    consumed()
        .forEach((token, n) -> all.merge(layout.placeOf(token), FlatTerms.of(-n), FlatTerms::sum));
    outcome.made.forEach(
        (token, n) -> all.merge(layout.placeOf(token), FlatTerms.of(n), FlatTerms::sum));
    all.values().removeIf(FlatTerm.ZERO::equals);
    return all;
  }
}
