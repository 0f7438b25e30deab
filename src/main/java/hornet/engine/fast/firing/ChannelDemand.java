package hornet.engine.fast.firing;

import hornet.engine.fast.net.RatedNet;

/**
 * What a transition's {@code sync} clauses ask of one net on one channel: at least one move.
 *
 * @param take the position of the {@code take} in whose marks they fire, or {@link #IN_POOL}
 */
public record ChannelDemand(RatedNet net, String channel, int take, int times) {
  static final int IN_POOL = -1;
}
