package hornet.model;

import hornet.base.Multiset;
import java.util.List;

/** A multiset of net-tokens, or the absorbing state that lies beyond the bounds. */
public record State(Multiset<NetToken> tokens, boolean isTruncated) {
  public static final State TRUNCATED = new State(Multiset.<NetToken>empty(), true);

  public static State of(Multiset<NetToken> tokens) {
    return new State(tokens, false);
  }

  public Multiset<NetToken> on(List<SystemPlace> places) {
    return tokens.filter(token -> places.contains(token.place()));
  }

  /** The distinct nets on a place. */
  public List<Net> netsOn(SystemPlace place) {
    return on(List.of(place)).map(NetToken::net).support();
  }
}
