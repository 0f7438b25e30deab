package hornet.engine.fast.firing;

import hornet.base.Rational;
import hornet.engine.fast.state.EqualTokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event of a system transition with an enabled pick, and the marks that it has to share out. */
public final class EnabledPick {
  public final SynchronisedSteps event;

  /** Null if the transition takes nothing. */
  public final @Nullable TokenSelection pick;

  /** After the event's object transitions. Nobody may write to it. */
  public final int[] pool;

  public EnabledPick(SynchronisedSteps event, @Nullable TokenSelection pick, int[] pool) {
    this.event = event;
    this.pick = pick;
    this.pool = pool;
  }

  /** The number of picks of individual net-tokens that this stands for. */
  Rational ways() {
    Rational ways = Rational.ONE;
    for (TokenSelection part = pick; part != null; part = part.rest()) {
      if (part.times() < part.token().count) {
        Rational choices = Binomials.choose(part.token().count, part.times());
        ways = ways.equals(Rational.ONE) ? choices : ways.multiply(choices);
      }
    }
    return ways;
  }

  public boolean splits() {
    return event.instance.homes().splits(pool);
  }

  /** The net-tokens that it makes, by output, with the marks that only they can take. */
  public List<EqualTokens> uncontested() {
    ArcAddend[] outputs = event.instance.outputs();
    MarkDestinations homes = event.instance.homes();
    List<EqualTokens> made = new ArrayList<>(outputs.length);
    for (int i = 0; i < outputs.length; i++) {
      made.add(outputs[i].with(homes.uncontested(i, pool), outputs[i].times()));
    }
    return made;
  }
}
