package hornet.engine.fast.firing;

import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.model.SystemPlace;
import org.jspecify.annotations.Nullable;

/** What a transition's arcs take or make of one net on one place: at least one net-token. */
public final class ArcAddend {
  public final SystemPlace place;
  public final RatedNet net;
  public final int times;

  /** The marks that an {@code out} arc gives them; null if they go by the pool. */
  final int @Nullable [] marks;

  ArcAddend(SystemPlace place, RatedNet net, int times, int @Nullable [] marks) {
    this.place = place;
    this.net = net;
    this.times = times;
    this.marks = marks;
  }

  EqualTokens with(int[] someMarks, int count) {
    return new EqualTokens(place, net, someMarks, count);
  }
}
