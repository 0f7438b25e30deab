package hornet.engine.fast.firing;

import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.term.CompiledTerm;
import hornet.model.SystemTransition.Sync;
import java.util.Arrays;
import java.util.List;

/** What a transition's {@code sync} clauses ask of one net on one channel: at least one move. */
public record ChannelDemand(RatedNet net, String channel, int times) {
  /** The value of the clauses, in the order in which they are written. */
  static ChannelDemand[] sum(List<Sync> syncs, CompiledTerm[] nets, Object[] frame) {
    ChannelDemand[] sum = new ChannelDemand[nets.length];
    int size = 0;
    for (int i = 0; i < nets.length; i++) {
      ChannelDemand next =
          new ChannelDemand(
              nets[i].net(frame), syncs.get(i).channel(), syncs.get(i).times().value());
      int same = 0;
      while (same < size && !sum[same].joins(next)) {
        same++;
      }
      if (same < size) {
        sum[same] =
            new ChannelDemand(
                next.net, next.channel, PlaceWeights.count((long) sum[same].times + next.times));
      } else if (next.times > 0) {
        sum[size++] = next;
      }
    }
    return size == sum.length ? sum : Arrays.copyOf(sum, size);
  }

  private boolean joins(ChannelDemand other) {
    return channel.equals(other.channel) && net.equals(other.net);
  }
}
