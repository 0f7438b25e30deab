package hornet.engine.fast;

import hornet.base.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A system transition with a binding under which its guard holds. Each further term is evaluated
 * when the firing rule first needs it, because it may have no value before.
 */
final class Instance {
  /** The most nodes in the tree of events, which a long walk could grow for ever. */
  private static final int MAX_EVENTS = 1 << 12;

  final Rule rule;
  final Object[] frame;
  final Addend[] inputs;

  private Demand @Nullable [] demands;
  private @Nullable Pooling pooling;
  private @Nullable Rational rate;
  private Addend @Nullable [] outputs;
  private @Nullable Homes homes;
  private @Nullable Moves noMoves;
  private int events;

  Instance(Rule rule, Object[] frame, Addend[] inputs) {
    this.rule = rule;
    this.frame = frame;
    this.inputs = inputs;
  }

  Demand[] demands() {
    if (demands == null) {
      demands = rule.demands(frame);
    }
    return demands;
  }

  Pooling pooling() {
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

  Addend[] outputs() {
    if (outputs == null) {
      outputs = rule.outputs(frame);
    }
    return outputs;
  }

  Homes homes() {
    if (homes == null) {
      homes = rule.homes(pooling(), outputs());
    }
    return homes;
  }

  /** The root of the tree of this instance's events. Ask once for each state. */
  Moves noMoves() {
    if (noMoves == null || events > MAX_EVENTS) {
      noMoves = new Moves(this);
      events = 0;
    }
    return noMoves;
  }

  void countEvent() {
    events++;
  }
}
