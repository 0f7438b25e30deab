package hornet.engine.fast.firing;

import hornet.base.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A system transition with a binding under which its guard holds. Each further term is evaluated
 * when the firing rule first needs it, because it may have no value before.
 */
public final class TransitionInstance {
  /** The most nodes in the tree of events, which a long walk could grow for ever. */
  private static final int MAX_EVENTS = 1 << 12;

  public final CompiledTransition rule;
  public final Object[] frame;
  public final ArcAddend[] inputs;

  private ChannelDemand @Nullable [] demands;
  private @Nullable PoolLayout pooling;
  private @Nullable Rational rate;
  private ArcAddend @Nullable [] outputs;
  private @Nullable MarkDestinations homes;
  private @Nullable SynchronisedSteps noMoves;
  private int events;

  TransitionInstance(CompiledTransition rule, Object[] frame, ArcAddend[] inputs) {
    this.rule = rule;
    this.frame = frame;
    this.inputs = inputs;
  }

  public ChannelDemand[] demands() {
    if (demands == null) {
      demands = rule.demands(frame);
    }
    return demands;
  }

  public PoolLayout pooling() {
    if (pooling == null) {
      pooling = rule.pooling(inputs, demands());
    }
    return pooling;
  }

  /** The system transition's own rate. */
  Rational rate() {
    if (rate == null) {
      rate = rule.rate(frame);
    }
    return rate;
  }

  ArcAddend[] outputs() {
    if (outputs == null) {
      outputs = rule.outputs(frame);
    }
    return outputs;
  }

  public MarkDestinations homes() {
    if (homes == null) {
      homes = rule.homes(pooling(), outputs());
    }
    return homes;
  }

  /** The root of the tree of this instance's events. Ask once for each state. */
  SynchronisedSteps noMoves() {
    if (noMoves == null || events > MAX_EVENTS) {
      noMoves = new SynchronisedSteps(this);
      events = 0;
    }
    return noMoves;
  }

  void countEvent() {
    events++;
  }
}
