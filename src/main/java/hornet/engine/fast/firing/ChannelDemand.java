package hornet.engine.fast.firing;

import hornet.engine.fast.net.RatedNet;

/** What a transition's {@code sync} clauses ask of one net on one channel: at least one move. */
public record ChannelDemand(RatedNet net, Channel channel, int times) {
  /**
   * A channel, and the marks in which its transitions fire.
   *
   * @param take the position of the {@code take} whose marks they are, or {@link #IN_POOL}
   */
  record Channel(String name, int take) {
    static final int IN_POOL = -1;
  }
}
