package hornet.chain.stepwise;

import hornet.base.Progress;
import hornet.base.Rational;
import hornet.chain.graph.Components;
import hornet.chain.linear.Resolvent;
import hornet.chain.numeric.Budget;
import hornet.chain.numeric.Wide;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A {@link Transient} of a CTMC as a differential equation: {@code u' = Qu} from the values on, or
 * if it is cumulative, {@code u' = Qu + values} from 0 on. Vectors go by the region's positions.
 */
record Flow(Components region, List<Wide> values, boolean isCumulative, Rational horizon) {
  /** What one elimination may take, of which there are dozens. */
  private static final long ELIMINATION_WORK = 500_000_000;

  static Flow of(Subchain live, boolean isCumulative, Rational horizon) {
    Components region = live.components();
    Wide[] values = new Wide[live.size()];
    IntStream.range(0, live.size())
        .forEach(index -> values[region.position(live.state(index))] = Wide.of(live.value(index)));
    return new Flow(region, List.of(values), isCumulative, horizon);
  }

  List<Wide> start() {
    return isCumulative ? Collections.nCopies(values.size(), Wide.ZERO) : values;
  }

  /** The entry of the initial state. */
  Wide initial(List<Wide> vector) {
    return vector.get(region.position(0));
  }

  /** The rate of a clock that rings so many times up to the horizon. */
  Rational rate(long rings) {
    return Rational.of(rings).divide(horizon);
  }

  Optional<Resolvent> resolvent(long rings, Budget budget) {
    Budget own = new Budget(ELIMINATION_WORK, Progress.SILENT);
    return Resolvent.of(region, rate(rings), own).filter(unused -> budget.affords(own.spent()));
  }
}
