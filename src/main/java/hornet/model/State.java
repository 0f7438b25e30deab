package hornet.model;

import hornet.base.Multiset;
import java.util.HashSet;
import java.util.List;

/** A multiset of net-tokens, or the absorbing state that lies beyond the bounds. */
public record State(Multiset<NetToken> tokens, boolean isTruncated) {
  public static final State TRUNCATED = new State(Multiset.<NetToken>empty(), true);

  public static State of(Multiset<NetToken> tokens) {
    return new State(tokens, false);
  }

  /** The tokens on some places. */
  public Multiset<NetToken> on(List<SystemPlace> places) {
    List<NetToken> all = tokens.support();
    Multiset.Builder<NetToken> found = Multiset.builder();
    for (SystemPlace place : places.size() == 1 ? places : new HashSet<>(places)) {
      for (int i = firstOn(place); i < all.size() && all.get(i).place().equals(place); i++) {
        found.add(all.get(i), tokens.count(all.get(i)));
      }
    }
    return found.build();
  }

  /** The distinct nets on a place. */
  public List<Net> netsOn(SystemPlace place) {
    return on(List.of(place)).map(NetToken::net).support();
  }

  /** Tokens are ordered by their places first. */
  private int firstOn(SystemPlace place) {
    List<NetToken> all = tokens.support();
    int low = 0;
    int high = all.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).place().compareTo(place) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
