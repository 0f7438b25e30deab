package hornet.flat.net;

import hornet.base.Multiset;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * One of the markings in which a flat net may start. Its terms read no place.
 *
 * @param tokens for the places that may be marked; none if it is truncated
 * @param isTruncated whether it stands for the truncated state
 */
public record FlatStart(
    FlatTerm probability, Map<FlatPlace, FlatTerm> tokens, boolean isTruncated) {
  public FlatStart {
    tokens = Collections.unmodifiableMap(new TreeMap<>(tokens));
  }

  public FlatTerm tokensOn(FlatPlace place) {
    return tokens.getOrDefault(place, FlatTerm.ZERO);
  }

  /** The marking, with the constants at their values. */
  public Multiset<FlatPlace> marking() {
    Multiset.Builder<FlatPlace> marking = Multiset.builder();
    tokens.forEach((place, term) -> marking.add(place, FlatTerms.value(term).intValueExact()));
    return marking.build();
  }
}
