package hornet.model;

import hornet.base.Multiset;

/** A net on a system place: what an arc asks for or makes, whatever the marks. */
public record NetOnPlace(SystemPlace place, Net net) implements Comparable<NetOnPlace> {
  public NetToken with(Multiset<String> marking) {
    return new NetToken(place, net, marking);
  }

  @Override
  public int compareTo(NetOnPlace other) {
    int order = place.compareTo(other.place);
    return order != 0 ? order : net.compareTo(other.net);
  }
}
