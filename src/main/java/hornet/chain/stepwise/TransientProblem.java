package hornet.chain.stepwise;

import hornet.base.Rational;
import hornet.chain.StateSets;
import hornet.chain.TimeDomain;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.CommonDenominators;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ExactValues;
import hornet.chain.numeric.GivenValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.WideFloat;
import hornet.chain.numeric.WorkBudget;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a run is expected to be worth at a horizon, or to earn up to it, if it counts for nothing
 * more once it has left a region. Every question with a horizon is made of these.
 *
 * @param values what a state is worth; or, if cumulative, what it earns per step or unit of time,
 *     which must be {@link GivenValues}
 */
public record TransientProblem(
    TransientSolver solver,
    BitSet region,
    TimeDomain time,
    PendingValues values,
    boolean isCumulative,
    Rational horizon)
    implements PendingValues {

  /** Tells 0 from all other values. */
  private static final ErrorTarget SIGN = ErrorTarget.of(0.1);

  @Override
  public Approximation approximately(BitSet wanted, ErrorTarget tolerance) {
    if (horizon.signum() > 0) {
      return solver.approximate(this, wanted, tolerance);
    }
    if (isCumulative) {
      return Approximation.ZERO;
    }
    Approximation inside = values.approximately(StateSets.intersection(wanted, region), tolerance);
    return new Approximation(
        state -> region.get(state) ? inside.value(state) : WideFloat.ZERO,
        inside.relative(),
        inside.absolute());
  }

  @Override
  public ExactValues exactly(BitSet wanted, WorkBudget budget) {
    StronglyConnectedComponents components = solver.graph().within(region, wanted);
    BitSet valued = values.support(components.members());
    RelevantSubchain live = new RelevantSubchain(components, valued::get);
    ExactValues inner = values.exactly(components.members(), budget);
    if (time == TimeDomain.CONTINUOUS && horizon.signum() > 0) {
      // Any change over time brings in powers of e.
      return weights ->
          ExactSteps.constantValue(reachedBy(weights, valued), weights, inner, budget)
              .map(value -> isCumulative ? value.multiply(horizon) : value);
    }
    if (!isCumulative) {
      return weights -> ExactSteps.discrete(live, weights, budget).valueAt(horizon, inner);
    }
    List<Rational> earnings =
        IntStream.range(0, live.size())
            .mapToObj(index -> inner.at(live.state(index)).orElseThrow())
            .toList();
    BigInteger common = CommonDenominators.commonDenominator(earnings, budget);
    return weights ->
        Optional.of(
            ExactSteps.discrete(live, weights, budget).totalBefore(horizon, earnings, common));
  }

  private RelevantSubchain reachedBy(Map<Integer, Rational> weights, BitSet valued) {
    BitSet sources = new BitSet();
    weights.keySet().forEach(sources::set);
    return new RelevantSubchain(solver.graph().within(region, sources), valued::get);
  }

  /** A CTMC takes any path in any time, but a DTMC's steps must be counted. */
  @Override
  public BitSet support(BitSet wanted) {
    StronglyConnectedComponents components = solver.graph().within(region, wanted);
    BitSet valued = values.support(components.members());
    boolean takesAnyPath =
        time == TimeDomain.CONTINUOUS
            ? horizon.signum() > 0
            : isCumulative && horizon.compareTo(Rational.of(components.states())) >= 0;
    if (takesAnyPath) {
      return StateSets.intersection(wanted, components.reaching(valued::get));
    }
    PendingValues signs = GivenValues.indicator(components.chain().size(), valued);
    Approximation reached =
        new TransientProblem(solver, region, time, signs, isCumulative, horizon)
            .approximately(wanted, SIGN);
    return StateSets.where(wanted, state -> !reached.value(state).isZero());
  }
}
