package hornet.engine.fast.state;

import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.RatedNet;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Some equal net-tokens. Their array of marks is shared, and nobody writes to it. As the value of a
 * variable they stand for one token, so {@link #equals} ignores how many they are.
 */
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
  private int hash;

  public EqualTokens(SystemPlace place, RatedNet net, int[] marks, int count) {
    this.place = place;
    this.net = net;
    this.marks = marks;
    this.count = count;
  }

  /** {@code marks(x)}. */
  public long totalMarks() {
    long total = 0;
    for (int onPlace : marks) {
      total += onPlace;
    }
    return total;
  }

  /** {@code enabled(x, name)}. */
  public boolean enables(String name) {
    for (int transition : net.shape.named(name)) {
      if (net.enables(marks, transition)) {
        return true;
      }
    }
    return false;
  }

  /** {@code dead(x)}. */
  public boolean isDead() {
    for (int transition = 0; transition < net.size(); transition++) {
      if (net.enables(marks, transition)) {
        return false;
      }
    }
    return true;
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

  /** Their busy servers together, for that one of the autonomous steps. */
  public long busyServers(int step) {
    ObjectStep transition = net.shape.autonomous()[step];
    int enabling = enabling(step);
    return enabling == 0 || transition.servers() == 1
        ? enabling
        : (long) enabling * transition.busyServers(marks);
  }

  public EqualTokens with(int[] otherMarks, int otherCount) {
    return new EqualTokens(place, net, otherMarks, otherCount);
  }

  public NetToken toNetToken() {
    return new NetToken(place, net.toNet(), net.shape.marking(marks));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EqualTokens that
        && place.index() == that.place.index()
        && Arrays.equals(marks, that.marks)
        && net.equals(that.net);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = net.hashCode();
      for (int onPlace : marks) {
        hash = hash * 0x9E3779B1 + onPlace;
      }
    }
    return hash;
  }
}
