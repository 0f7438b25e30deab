package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.state.EqualTokens;
import hornet.engine.rule.Combinatorics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event of a system transition with an enabled pick, and the marks that it has to share out. */
public final class EnabledPick {
  public final SynchronisedSteps event;
  public final TakeSelection taken;

  /** Null if the {@code in} arcs take nothing. */
  public final @Nullable TokenSelection pick;

  /** After the event's object transitions. Nobody may write to it. */
  public final int[] pool;

  public final ProducedTokens produced;

  /** The factors of its rate that the event does not know, since they vary with the state. */
  final Rational factor;

  EnabledPick(
      SynchronisedSteps event,
      TakeSelection taken,
      @Nullable TokenSelection pick,
      int[] pool,
      Rational factor) {
    this.event = event;
    this.taken = taken;
    this.pick = pick;
    this.pool = pool;
    this.produced = event.produced(pool);
    this.factor = factor;
  }

  /** The same event with other net-tokens, in which it must be enabled too. */
  public EnabledPick with(@Nullable TokenSelection other) {
    int[] before = event.instance.pooling().pool(other, event.instance.frame);
    return new EnabledPick(
        event, taken, other, event.putPostsets(event.takePresets(before)), factor);
  }

  /**
   * The number of picks of individual net-tokens that this stands for. Where picks share their
   * event's rate, a factor that all of them have is left out: for a heavy arc it is immense.
   */
  Rational ways() {
    Rational ways = Rational.ONE;
    for (TokenSelection part = pick; part != null; part = part.rest()) {
      int count = part.token().count;
      int most = Math.min(count, event.instance.inputs()[part.input()].times);
      if (part.least() < most) {
        ways = times(ways, Combinatorics.binomialRatio(count, part.times(), part.least(), most));
      }
      if (!event.instance.rule.isPerEvent) {
        ways = times(ways, Combinatorics.binomial(count, part.least()));
      }
    }
    return ways;
  }

  /** A product of which one factor is mostly 1. */
  static Rational times(Rational a, Rational b) {
    if (b.equals(Rational.ONE)) {
      return a;
    }
    return a.equals(Rational.ONE) ? b : a.multiply(b);
  }

  public boolean splits() {
    return produced.destinations.splits(pool);
  }

  /** The net-tokens that it makes, by output, with the marks that only they can take. */
  public List<EqualTokens> uncontested() {
    ArcAddend[] outputs = produced.outputs;
    List<EqualTokens> made = new ArrayList<>(outputs.length);
    for (int i = 0; i < outputs.length; i++) {
      made.add(outputs[i].with(produced.uncontested(i, pool), outputs[i].times));
    }
    return made;
  }
}
