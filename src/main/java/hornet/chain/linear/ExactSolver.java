package hornet.chain.linear;

import hornet.base.Rational;
import hornet.chain.graph.ComponentMatrix;
import hornet.chain.numeric.WorkBudget;
import java.util.List;
import java.util.function.IntFunction;

/** Solves in fractions, within a budget. */
final class ExactSolver implements ComponentSolver<Rational> {
  private final WorkBudget budget;

  ExactSolver(WorkBudget budget) {
    this.budget = budget;
  }

  @Override
  public IntFunction<Rational> solve(ComponentMatrix block, List<Rational> constants) {
    return DixonLifting.of(block, budget).solve(constants);
  }

  @Override
  public Rational gain(
      ComponentMatrix block, IntFunction<Rational> earned, IntFunction<Rational> elapsed) {
    DixonLifting cycle = DixonLifting.of(block.renewingAt(0), budget);
    return divide(
        cycle.solve(block.column(earned)).apply(0), cycle.solve(block.column(elapsed)).apply(0));
  }

  @Override
  public Rational zero() {
    return Rational.ZERO;
  }

  @Override
  public Rational of(Rational number) {
    return number;
  }

  @Override
  public Rational add(Rational a, Rational b) {
    budget.spendOnDivisor(a.bitLength(), b.bitLength());
    return a.add(b);
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    budget.spendOnDivisor(a.bitLength(), b.bitLength());
    return a.multiply(b);
  }

  @Override
  public Rational divide(Rational a, Rational b) {
    budget.spendOnDivisor(a.bitLength(), b.bitLength());
    return a.divide(b);
  }
}
