package hornet.chain.stepwise;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.linear.Resolvent;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A {@link TransientProblem} of a CTMC as a differential equation: {@code u' = Qu} from the values
 * on, or if it is cumulative, {@code u' = Qu + values} from 0 on. Vectors go by the region's
 * positions.
 */
record KolmogorovEquation(
    StronglyConnectedComponents region,
    List<WideFloat> values,
    boolean isCumulative,
    Rational horizon) {
  /** What one elimination may take, of which there are dozens. */
  private static final long ELIMINATION_WORK = 500_000_000;

  static KolmogorovEquation of(RelevantSubchain live, boolean isCumulative, Rational horizon) {
    StronglyConnectedComponents region = live.components();
    WideFloat[] values = new WideFloat[live.size()];
    IntStream.range(0, live.size())
        .forEach(
            index -> values[region.position(live.state(index))] = WideFloat.of(live.value(index)));
    return new KolmogorovEquation(region, List.of(values), isCumulative, horizon);
  }

  List<WideFloat> start() {
    return isCumulative ? Collections.nCopies(values.size(), WideFloat.ZERO) : values;
  }

  /** The entry of the initial state. */
  WideFloat initial(List<WideFloat> vector) {
    return vector.get(region.position(0));
  }

  /** The rate of a clock that rings so many times up to the horizon. */
  Rational rate(long rings) {
    return Rational.of(rings).divide(horizon);
  }

  Optional<Resolvent> resolvent(long rings, WorkBudget budget) {
    WorkBudget own = new WorkBudget(ELIMINATION_WORK, ProgressListener.SILENT);
    return Resolvent.of(region, rate(rings), own).filter(unused -> budget.affords(own.spent()));
  }
}
