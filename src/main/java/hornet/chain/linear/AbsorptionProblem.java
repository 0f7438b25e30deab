package hornet.chain.linear;

import hornet.base.Rational;
import hornet.chain.StateSets;
import hornet.chain.graph.ComponentSearch;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.Approximation;
import hornet.chain.numeric.ErrorTarget;
import hornet.chain.numeric.ExactValues;
import hornet.chain.numeric.PendingValues;
import hornet.chain.numeric.SolverResources;
import hornet.chain.numeric.WorkBudget;
import java.util.BitSet;
import java.util.function.IntFunction;

/**
 * A run through a region, which ends when it leaves the region or settles in a closed component. It
 * is worth what it earns on the way, and what it ends with. Every question without a horizon asks
 * for the expected worth of such a run.
 */
public record AbsorptionProblem(
    ComponentSearch graph, SolverResources resources, BitSet region, Worth worth)
    implements PendingValues {

  /**
   * What a run gains.
   *
   * @param goal the states outside the region that are worth 1; the others are worth nothing
   * @param passing the rate at which a state of an open component earns
   * @param settled the rate at which a state of a closed component earns
   * @param clock the positive rate at which time passes in a state: a closed component is worth
   *     what it earns per unit of that time
   */
  public record Worth(
      BitSet goal,
      IntFunction<Rational> passing,
      IntFunction<Rational> settled,
      IntFunction<Rational> clock) {
    private static Rational nothing(int state) {
      return Rational.ZERO;
    }

    private static Rational unit(int state) {
      return Rational.ONE;
    }

    /** The probability of leaving the region into the goal. */
    public static Worth reaching(BitSet goal) {
      return new Worth(goal, Worth::nothing, Worth::nothing, Worth::unit);
    }

    /** The probability of never leaving the region, unless into the goal. */
    public static Worth stayingOrReaching(BitSet goal) {
      return new Worth(goal, Worth::nothing, Worth::unit, Worth::unit);
    }

    /** What is earned until the run ends. */
    public static Worth total(IntFunction<Rational> earning) {
      return new Worth(new BitSet(), earning, Worth::nothing, Worth::unit);
    }

    /** What is earned per unit of time in the long run. */
    public static Worth average(IntFunction<Rational> earning, IntFunction<Rational> clock) {
      return new Worth(new BitSet(), Worth::nothing, earning, clock);
    }
  }

  @Override
  public Approximation approximately(BitSet wanted, ErrorTarget tolerance) {
    StronglyConnectedComponents components = graph.within(region, wanted);
    RoundedSolver solver = new RoundedSolver(components, tolerance.over(wanted), resources);
    return solver.approximation(new BackSubstitution<>(components, worth, solver).run());
  }

  @Override
  public ExactValues exactly(BitSet wanted, WorkBudget budget) {
    StronglyConnectedComponents components = graph.within(region, wanted);
    return ExactValues.of(
        new BackSubstitution<>(components, worth, new ExactSolver(budget)).run(), budget);
  }

  @Override
  public BitSet support(BitSet wanted) {
    StronglyConnectedComponents components = graph.within(region, wanted);
    BitSet recurrent = components.recurrent();
    BitSet gaining =
        components.reaching(
            state ->
                (recurrent.get(state) ? worth.settled : worth.passing).apply(state).signum() != 0
                    || components.leadsInto(state, worth.goal));
    return StateSets.intersection(wanted, StateSets.union(gaining, worth.goal));
  }
}
