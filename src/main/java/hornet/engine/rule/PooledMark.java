package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.model.Net;
import hornet.model.NetToken;

/** A mark in a pool. Places with one name in one kind are the same place, whatever the net. */
public record PooledMark(String kind, String place) implements Comparable<PooledMark> {
  public static Multiset<PooledMark> of(Net net, Multiset<String> marking) {
    return marking.map(place -> new PooledMark(net.kind().name(), place));
  }

  public static Multiset<PooledMark> pool(Multiset<NetToken> tokens) {
    return tokens.flatMap(token -> of(token.net(), token.marking()));
  }

  /** Whether this mark may go to a net-token of the net. */
  public boolean fits(Net net) {
    return net.kind().name().equals(kind) && net.hasPlace(place);
  }

  @Override
  public int compareTo(PooledMark other) {
    int order = kind.compareTo(other.kind);
    return order != 0 ? order : place.compareTo(other.place);
  }
}
