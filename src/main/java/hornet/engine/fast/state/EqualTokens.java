package hornet.engine.fast.state;

import hornet.engine.fast.net.RatedNet;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import org.jspecify.annotations.Nullable;

/** Some equal net-tokens. Their array of marks is shared, and nobody writes to it. */
public final class EqualTokens {
  public final SystemPlace place;
  public final RatedNet net;
  public final int[] marks;

  /** How many there are. Only the {@link MutableState} that holds them changes it. */
  public int count;

  /**
   * Where {@link hornet.engine.fast.packing.StateCodec} notes the position in the state that it
   * unpacked.
   */
  public int entry;

  private long @Nullable [] enabled;

  public EqualTokens(SystemPlace place, RatedNet net, int[] marks, int count) {
    this(place, net, marks, count, null);
  }

  /** For marks of which it may be known already what they {@linkplain #enabled enable}. */
  public EqualTokens(
      SystemPlace place, RatedNet net, int[] marks, int count, long @Nullable [] enabled) {
    this.enabled = enabled;
    this.place = place;
    this.net = net;
    this.marks = marks;
    this.count = count;
  }

  /** {@code marks(x, name)}. */
  public int marks(String name) {
    int index = net.shape.resolve(name);
    return index < 0 ? 0 : marks[index];
  }

  /** A bit for each of the net's autonomous steps that these marks enable. */
  public long[] enabled() {
    if (enabled == null) {
      enabled = net.shape.enabledBy(marks);
    }
    return enabled;
  }

  /** How many of them enable that one of the autonomous steps: all or none. */
  public int enabling(int step) {
    return (int) (enabled()[step >>> 6] >>> step & 1) * count;
  }

  public EqualTokens with(int[] otherMarks, int otherCount) {
    return new EqualTokens(place, net, otherMarks, otherCount);
  }

  public NetToken toNetToken() {
    return new NetToken(place, net.toNet(), net.shape.marking(marks));
  }
}
