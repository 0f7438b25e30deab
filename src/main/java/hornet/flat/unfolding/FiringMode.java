package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.model.NetToken;
import java.util.Map;

/**
 * An event with one class of equal picks, worked out. Net-tokens of solo kinds are bare.
 *
 * @param taken the marks that it takes from counters
 * @param given the marks that it puts on counters
 * @param inhibitors the counters whose marks would have nowhere to go
 * @param keepsBounds whether the solo net-tokens that it makes keep the bounds on each net-token
 * @param outcomes what it may make, with the probability; what is missing to 1 breaks a bound
 */
record FiringMode(
    Multiset<NetToken> pick,
    Multiset<FlatPlace> taken,
    Multiset<FlatPlace> given,
    Multiset<FlatPlace> inhibitors,
    FlatCondition keepsBounds,
    Rational rate,
    Map<Multiset<NetToken>, Rational> outcomes,
    Map<String, FlatTerm> earnings) {}
