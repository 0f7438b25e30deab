package hornet.engine.rule;

import hornet.base.Multiset;
import hornet.model.Net;
import hornet.model.NetToken;

/** A mark in a pool. Places with one name in one kind are the same place, whatever the net. */
public record Mark(String kind, String place) implements Comparable<Mark> {
  public static Multiset<Mark> of(Net net, Multiset<String> marking) {
    return marking.map(place -> new Mark(net.kind().name(), place));
  }

  public static Multiset<Mark> pool(Multiset<NetToken> tokens) {
    return tokens.flatMap(token -> of(token.net(), token.marking()));
  }

  /** Whether this mark may go to a net-token of the net. */
  public boolean fits(Net net) {
    return net.kind().name().equals(kind) && net.hasPlace(place);
  }

  @Override
  public int compareTo(Mark other) {
    int order = kind.compareTo(other.kind);
    return order != 0 ? order : place.compareTo(other.place);
  }
}
