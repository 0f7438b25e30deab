package hornet.engine.fast.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.RatedNet;
import org.jspecify.annotations.Nullable;

/**
 * The object transitions chosen so far for an instance's demands; once all are met, an event. These
 * form a tree that grows as pools allow, since of very many combinations few are ever enabled.
 */
public final class SynchronisedSteps {
  /** The last move, and the moves before it. */
  private record Last(SynchronisedSteps earlier, RatedNet net, ObjectStep step) {
    Rational rate() {
      return net.rate(step.index());
    }
  }

  public final TransitionInstance instance;

  /** Whether one of the object transitions has rate zero. */
  final boolean hasZero;

  /** Whether one of them has a negative rate. */
  final boolean hasNegative;

  /** Where {@link PickFinder} counts this event's enabled picks in the current state. */
  Rational enabledPicks = Rational.ZERO;

  private final @Nullable Last last;
  private @Nullable SynchronisedSteps @Nullable [] extensions;
  private @Nullable Rational rate;
  private double approximation;

  SynchronisedSteps(TransitionInstance instance) {
    this.instance = instance;
    this.last = null;
    this.hasZero = false;
    this.hasNegative = false;
  }

  private SynchronisedSteps(Last last) {
    this.instance = last.earlier.instance;
    this.last = last;
    this.hasZero = last.earlier.hasZero || last.rate().signum() == 0;
    this.hasNegative = last.earlier.hasNegative || last.rate().signum() < 0;
  }

  /** These moves and one more: that offer for the first demand that is not yet met. */
  SynchronisedSteps with(int demand, int offer) {
    ObjectStep[] offers = instance.pooling().offers(demand);
    if (extensions == null) {
      extensions = new SynchronisedSteps[offers.length];
    }
    SynchronisedSteps extension = extensions[offer];
    if (extension == null) {
      extension =
          new SynchronisedSteps(new Last(this, instance.demands()[demand].net(), offers[offer]));
      extensions[offer] = extension;
      instance.countEvent();
    }
    return extension;
  }

  /** The pool, which must hold the presets, without them. */
  public int[] takePresets(int[] pool) {
    int[] after = pool.clone();
    for (Last move = last; move != null; move = move.earlier.last) {
      move.step.pre().takeFrom(after);
    }
    return after;
  }

  /** The pool, from which the presets were taken, with the postsets. */
  public int[] putPostsets(int[] pool) {
    int[] after = last == null ? pool : pool.clone();
    for (Last move = last; move != null; move = move.earlier.last) {
      move.step.post().putInto(after);
    }
    return after;
  }

  /** The product of the system transition's rate and those of the moves. */
  Rational rate() {
    if (rate == null) {
      Rational product = instance.rate();
      for (Last move = last; move != null; move = move.earlier.last) {
        product = product.multiply(move.rate());
      }
      rate = product;
    }
    return rate;
  }

  double approximateRate() {
    if (approximation == 0) {
      approximation = rate().doubleValue();
    }
    return approximation;
  }

  public Event.OfSystem toEvent() {
    Multiset.Builder<Event.Move> moves = Multiset.builder();
    for (Last move = last; move != null; move = move.earlier.last) {
      moves.add(new Event.Move(move.net.toNet(), move.net.transition(move.step.index())), 1);
    }
    return instance.rule.event(instance.frame, moves.build());
  }
}
