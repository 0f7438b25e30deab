package hornet.engine.fast.firing;

import hornet.engine.fast.firing.ChannelDemand.Channel;
import hornet.engine.fast.net.PlaceWeights;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.fast.term.CompiledTerm;
import hornet.engine.fast.term.TermCompiler;
import hornet.model.Expr;
import hornet.model.SystemTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** The {@code sync} clauses of a transition. */
final class CompiledSyncs {
  /** A clause is the first if no earlier one has its channel. */
  private record Sync(
      boolean isFirst,
      boolean isConstant,
      ToIntFunction<Object[]> times,
      CompiledTerm net,
      Channel channel) {}

  private final Sync[] syncs;

  /** The scope begins with the variables of the {@code take}s. */
  CompiledSyncs(
      List<SystemTransition.Sync> written, TermCompiler compiler, List<Expr.Variable> scope) {
    List<String> names = scope.stream().map(Expr.Variable::name).toList();
    syncs = new Sync[written.size()];
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < syncs.length; i++) {
      SystemTransition.Sync sync = written.get(i);
      int take = sync.token().map(token -> names.indexOf(token.name())).orElse(Channel.IN_POOL);
      channels.add(new Channel(sync.channel(), take));
      syncs[i] =
          new Sync(
              channels.indexOf(channels.get(i)) == i,
              sync.times().isConstant(),
              compiler.compile(sync.times(), scope),
              compiler.compile(sync.net(), scope),
              channels.get(i));
    }
  }

  /** Their value, in the order in which they are written. */
  ChannelDemand[] sum(Object[] frame) {
    ChannelDemand[] sum = new ChannelDemand[syncs.length];
    int size = 0;
    for (Sync sync : syncs) {
      long times = sync.times.applyAsInt(frame);
      if (times > 0) {
        RatedNet net = sync.net.net(frame);
        int same = sync.isFirst ? size : 0;
        while (same < size
            && !(sum[same].channel().equals(sync.channel) && sum[same].net().equals(net))) {
          same++;
        }
        times += same < size ? sum[same].times() : 0;
        sum[same] = new ChannelDemand(net, sync.channel, PlaceWeights.count(times));
        size = Math.max(size, same + 1);
      } else if (sync.isConstant) {
        sync.net.net(frame); // it must have a value all the same
      }
    }
    return size == sum.length ? sum : Arrays.copyOf(sum, size);
  }
}
