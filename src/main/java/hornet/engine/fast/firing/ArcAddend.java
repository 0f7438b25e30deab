package hornet.engine.fast.firing;

import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.fast.term.CompiledTerm;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition.Arc;
import java.util.Arrays;
import java.util.List;

/** What a transition's arcs take or make of one net on one place: at least one net-token. */
public record ArcAddend(SystemPlace place, RatedNet net, int times) {
  /** The value of the arcs, in the order in which they are written. */
  static ArcAddend[] sum(List<Arc> arcs, CompiledTerm[] nets, Object[] frame) {
    ArcAddend[] sum = new ArcAddend[nets.length];
    int size = 0;
    for (int i = 0; i < nets.length; i++) {
      SystemPlace place = arcs.get(i).place();
      RatedNet net = nets[i].net(frame);
      int same = 0;
      while (same < size && !sum[same].is(place, net)) {
        same++;
      }
      long times = arcs.get(i).times().value() + (same < size ? sum[same].times : 0L);
      if (times > 0) {
        sum[same] = new ArcAddend(place, net, PlaceWeights.count(times));
        size = Math.max(size, same + 1);
      }
    }
    return size == sum.length ? sum : Arrays.copyOf(sum, size);
  }

  private boolean is(SystemPlace otherPlace, RatedNet otherNet) {
    return place.index() == otherPlace.index() && net.equals(otherNet);
  }

  EqualTokens with(int[] marks, int count) {
    return new EqualTokens(place, net, marks, count);
  }
}
