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
  private ArcAddend @Nullable [] inputs;

  private ChannelDemand @Nullable [] demands;
  private @Nullable PoolLayout pooling;
  private @Nullable Rational rate;
  private @Nullable ProducedTokens produced;
  private @Nullable SynchronisedSteps noMoves;
  private int events;

  TransitionInstance(CompiledTransition rule, Object[] frame) {
    this.rule = rule;
    this.frame = frame;
  }

  public ArcAddend[] inputs() {
    if (inputs == null) {
      inputs = rule.inputs(frame);
    }
    return inputs;
  }

  public ChannelDemand[] demands() {
    if (demands == null) {
      demands = rule.demands(frame);
    }
    return demands;
  }

  public PoolLayout pooling() {
    if (pooling == null) {
      pooling = rule.pooling(inputs(), demands());
    }
    return pooling;
  }

  /** The system transition's own rate in the current state. */
  Rational rate() {
    if (rate == null || rule.rateReadsState) {
      rate = rule.rate(frame);
    }
    return rate;
  }

  /** What its events make, if no taken token fires in them. */
  public ProducedTokens produced() {
    if (produced == null) {
      produced = rule.produce(frame, pooling());
    }
    return produced;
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
