package hornet.engine.fast.firing;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.engine.fast.firing.ChannelDemand.Channel;
import hornet.engine.fast.net.ObjectStep;
import hornet.engine.fast.net.RatedNet;
import hornet.engine.rule.Combinatorics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The object transitions chosen so far for an instance's demands; once all are met, an event. These
 * form a tree that grows as pools allow, since of very many combinations few are ever enabled.
 */
public final class SynchronisedSteps {
  /** The last move with its number of occurrences, and the moves before it. */
  private record Last(SynchronisedSteps earlier, ChannelDemand demand, ObjectStep step, int times) {
    Rational rate() {
      return demand.net().rate(step.index());
    }
  }

  public final TransitionInstance instance;

  /** Whether one of the object transitions has rate zero. */
  final boolean hasZero;

  /** Whether one of them has a negative rate. */
  final boolean hasNegative;

  /** The highest among the system transition and the moves. */
  final int priority;

  /** Where {@link EventFinder} counts this event's enabled picks in the current state. */
  Rational enabledPicks = Rational.ZERO;

  private final @Nullable Last last;
  private final boolean arePlain;
  private @Nullable SynchronisedSteps @Nullable [] extensions;
  private @Nullable Map<Long, SynchronisedSteps> repeatedExtensions;
  private @Nullable ProducedTokens produced;
  private @Nullable Rational rate;
  private double approximation;

  SynchronisedSteps(TransitionInstance instance) {
    this.instance = instance;
    this.last = null;
    this.hasZero = false;
    this.hasNegative = false;
    this.arePlain = true;
    this.priority = instance.rule.transition.priority();
  }

  private SynchronisedSteps(Last last) {
    this.instance = last.earlier.instance;
    this.last = last;
    this.hasZero = last.earlier.hasZero || last.rate().signum() == 0;
    this.hasNegative = last.earlier.hasNegative || last.rate().signum() < 0;
    this.arePlain = last.earlier.arePlain && last.step.isPlain();
    this.priority = Math.max(last.earlier.priority, last.step.priority());
  }

  /** These moves and, so many times, that offer for the first demand that is not yet met. */
  SynchronisedSteps with(int demand, int offer, int times) {
    if (times > 1) {
      repeatedExtensions = repeatedExtensions == null ? new HashMap<>() : repeatedExtensions;
      return repeatedExtensions.computeIfAbsent(
          ((long) offer << Integer.SIZE) | times, unused -> extend(demand, offer, times));
    }
    if (extensions == null) {
      extensions = new SynchronisedSteps[instance.pooling().offers(demand).length];
    }
    SynchronisedSteps extension = extensions[offer];
    if (extension == null) {
      extension = extend(demand, offer, 1);
      extensions[offer] = extension;
    }
    return extension;
  }

  private SynchronisedSteps extend(int demand, int offer, int times) {
    instance.countEvent();
    return new SynchronisedSteps(
        new Last(
            this, instance.demands()[demand], instance.pooling().offers(demand)[offer], times));
  }

  /**
   * The product of the moves' busy servers in a pool that holds their presets; 0 if it inhibits
   * one.
   */
  Rational busyServers(int[] pool) {
    Rational product = Rational.ONE;
    for (Last move = arePlain ? null : last; move != null; move = move.earlier.last) {
      product =
          product.multiply(
              Combinatorics.power(Rational.of(move.step.busyServers(pool)), move.times));
    }
    return product;
  }

  /** The pool, which must hold the presets, without them. */
  public int[] takePresets(int[] pool) {
    int[] after = pool.clone();
    for (Last move = last; move != null; move = move.earlier.last) {
      move.step.pre().addTo(after, -move.times);
    }
    return after;
  }

  /** The pool, from which the presets were taken, with the postsets. */
  public int[] putPostsets(int[] pool) {
    int[] after = last == null ? pool : pool.clone();
    for (Last move = last; move != null; move = move.earlier.last) {
      move.step.post().addTo(after, move.times);
    }
    return after;
  }

  /** What the event makes, given the pool of any of its picks after the moves. */
  ProducedTokens produced(int[] pool) {
    if (produced == null) {
      PoolLayout pooling = instance.pooling();
      produced =
          pooling.hasOwnParts()
              ? instance.rule.produce(pooling.frameAfter(instance.frame, pool), pooling)
              : instance.produced();
    }
    return produced;
  }

  /** The product of the moves' rates and, unless that reads the state, the system transition's. */
  Rational rate() {
    if (rate == null) {
      Rational product = instance.rule.rateReadsState ? Rational.ONE : instance.rate();
      for (Last move = last; move != null; move = move.earlier.last) {
        product = product.multiply(Combinatorics.power(move.rate(), move.times));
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
      RatedNet net = move.demand.net();
      int take = move.demand.channel().take();
      Optional<String> token =
          take == Channel.IN_POOL
              ? Optional.empty()
              : Optional.of(instance.rule.scope.get(take).name());
      moves.add(new Event.Move(net.toNet(), net.transition(move.step.index()), token), move.times);
    }
    return instance.rule.event(instance.frame, moves.build());
  }
}
