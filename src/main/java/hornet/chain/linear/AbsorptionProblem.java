package hornet.chain.linear;

import hornet.base.ProgressListener;
import hornet.base.Rational;
import hornet.chain.graph.StronglyConnectedComponents;
import hornet.chain.numeric.PendingValue;
import hornet.chain.numeric.ProvenValue;
import hornet.chain.numeric.WideFloat;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * A run through a region, which ends when it leaves the region or settles in a closed component. It
 * is worth what it earns on the way, and what it ends with. Every question without a horizon asks
 * for the expected worth of such a run.
 *
 * @param goal the states outside the region that are worth 1; the others are worth nothing
 * @param passing the rate at which a state of an open component earns
 * @param settled the rate at which a state of a closed component earns
 * @param clock the positive rate at which time passes in a state: a closed component is worth what
 *     it earns per unit of that time
 */
public record AbsorptionProblem(
    StronglyConnectedComponents components,
    BitSet goal,
    IntFunction<Rational> passing,
    IntFunction<Rational> settled,
    IntFunction<Rational> clock)
    implements PendingValue {

  private static final IntFunction<Rational> NOTHING = everywhere(Rational.ZERO);
  private static final IntFunction<Rational> UNIT = everywhere(Rational.ONE);

  private static IntFunction<Rational> everywhere(Rational rate) {
    return state -> rate;
  }

  /** The probability of leaving the region into the goal. */
  public static AbsorptionProblem reaching(StronglyConnectedComponents components, BitSet goal) {
    return new AbsorptionProblem(components, goal, NOTHING, NOTHING, UNIT);
  }

  /** The probability of never leaving the region. */
  public static AbsorptionProblem staying(StronglyConnectedComponents components) {
    return new AbsorptionProblem(components, new BitSet(), NOTHING, UNIT, UNIT);
  }

  /** What is earned until the region is left, which must be certain to happen. */
  public static AbsorptionProblem total(
      StronglyConnectedComponents components, IntFunction<Rational> earning) {
    return new AbsorptionProblem(components, new BitSet(), earning, NOTHING, UNIT);
  }

  /** What is earned per unit of time in the long run. */
  public static AbsorptionProblem average(
      StronglyConnectedComponents components,
      IntFunction<Rational> earning,
      IntFunction<Rational> clock) {
    return new AbsorptionProblem(components, new BitSet(), NOTHING, earning, clock);
  }

  @Override
  public Optional<Rational> exactly(ProgressListener progress) {
    return Optional.of(new BackSubstitution<>(this, new ExactSolver(progress)).run());
  }

  @Override
  public ProvenValue approximately(double precision, ProgressListener progress) {
    RoundedSolver solver = new RoundedSolver(components, precision, progress);
    WideFloat value = new BackSubstitution<>(this, solver).run();
    return ProvenValue.around(value, solver.error());
  }
}
