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
 * A {@link TransientQuestion} of a CTMC as a differential equation: {@code u' = Qu} from the values
 * on, or if it is cumulative, {@code u' = Qu + values} from 0 on. Vectors go by the region's
 * positions.
 */
record KolmogorovEquation(
    TransientQuestion question, StronglyConnectedComponents region, List<WideFloat> values) {

  /** What one elimination may take, of which there are dozens. */
  static final long ELIMINATION_WORK = 500_000_000;

  static KolmogorovEquation of(TransientQuestion question) {
    RelevantSubchain live = question.matrix().live();
    StronglyConnectedComponents region = live.components();
    List<WideFloat> values =
        IntStream.range(0, live.size())
            .mapToObj(position -> question.matrix().value(live.index(region.state(position))))
            .toList();
    return new KolmogorovEquation(question, region, values);
  }

  boolean isCumulative() {
    return question.isCumulative();
  }

  List<WideFloat> start() {
    return isCumulative() ? Collections.nCopies(values.size(), WideFloat.ZERO) : values;
  }

  /** The entries of the wanted rows. */
  List<WideFloat> wanted(List<WideFloat> vector) {
    RelevantSubchain live = question.matrix().live();
    return question
        .wanted()
        .intStream()
        .mapToObj(row -> vector.get(region.position(live.state(row))))
        .toList();
  }

  /** The rate of a clock that rings so many times up to the horizon. */
  Rational rate(long rings) {
    return Rational.of(rings).divide(question.horizon());
  }

  Optional<Resolvent> resolvent(long rings, WorkBudget budget) {
    WorkBudget own = new WorkBudget(ELIMINATION_WORK, ProgressListener.SILENT);
    return Resolvent.of(region, rate(rings), own).filter(unused -> budget.affords(own.spent()));
  }
}
