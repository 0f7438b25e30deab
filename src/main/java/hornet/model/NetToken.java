package hornet.model;

import hornet.base.Multiset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An object net with its own marking, on a system place. */
public record NetToken(SystemPlace place, Net net, Multiset<String> marking)
    implements Value, Comparable<NetToken> {

  public NetOnPlace slot() {
    return new NetOnPlace(place, net);
  }

  /** {@code marks(x, name)}: 0 where the net has no such place or end. */
  public int marks(String name) {
    return net.resolve(name).map(marking::count).orElse(0);
  }

  /** The transitions of positive rate that its marks enable, with a channel or without. */
  public Stream<ObjectTransition> enabled() {
    return net.transitions().stream().filter(t -> t.rate().signum() > 0 && t.isEnabledBy(marking));
  }

  @Override
  public TermType type() {
    return new TermType.TokenOf(net.kind());
  }

  @Override
  public int hashCode() {
    return 31 * (31 * place.hashCode() + net.hashCode()) + marking.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NetToken that
        && place.equals(that.place)
        && marking.equals(that.marking)
        && net.equals(that.net);
  }

  @Override
  public int compareTo(NetToken other) {
    int order = place.compareTo(other.place);
    order = order != 0 ? order : net.compareTo(other.net);
    return order != 0 ? order : marking.compareTo(other.marking);
  }
}
