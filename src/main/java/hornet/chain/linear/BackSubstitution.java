package hornet.chain.linear;

import hornet.base.Rational;
import hornet.chain.MarkovChain;
import hornet.chain.graph.ComponentMatrix;
import hornet.chain.graph.StronglyConnectedComponents;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Finds the worth of an {@link AbsorptionProblem} component by component, each after all that it
 * leads to. Where the graph alone decides, as for the probabilities 0 and 1, nothing is solved.
 */
final class BackSubstitution<T> {
  private final StronglyConnectedComponents components;
  private final AbsorptionProblem.Worth problem;
  private final MarkovChain chain;
  private final ComponentSolver<T> solver;

  /** By state. It is known for the entries of the components done, and outside the region. */
  private final List<T> worth;

  BackSubstitution(
      StronglyConnectedComponents components,
      AbsorptionProblem.Worth problem,
      ComponentSolver<T> solver) {
    this.components = components;
    this.problem = problem;
    this.chain = components.chain();
    this.solver = solver;
    this.worth = new ArrayList<>(Collections.nCopies(chain.size(), solver.zero()));
    T one = solver.of(Rational.ONE);
    problem.goal().stream().forEach(state -> worth.set(state, one));
  }

  IntFunction<T> run() {
    for (int component = 0; component < components.count(); component++) {
      ComponentMatrix block = new ComponentMatrix(components, component);
      Optional<T> common = block.isClosed() ? Optional.of(gain(block)) : commonOutcome(block);
      IntFunction<T> solution = common.isPresent() ? index -> common.get() : solve(block);
      for (int index = 0; index < block.size(); index++) {
        if (components.isEntry(block.state(index))) {
          worth.set(block.state(index), solution.apply(index));
        }
      }
    }
    return worth::get;
  }

  private T gain(ComponentMatrix block) {
    Rational first = ratio(block.state(0));
    if (IntStream.range(1, block.size()).allMatch(i -> ratio(block.state(i)).equals(first))) {
      return solver.of(first);
    }
    return solver.gain(block, column(block, problem.settled()), column(block, problem.clock()));
  }

  private Rational ratio(int state) {
    return problem.settled().apply(state).divide(problem.clock().apply(state));
  }

  private IntFunction<T> column(ComponentMatrix block, IntFunction<Rational> entry) {
    return index -> solver.of(entry.apply(block.state(index)));
  }

  /** The worth of every state, if the block earns nothing and all its exits are worth the same. */
  private Optional<T> commonOutcome(ComponentMatrix block) {
    T common = null;
    for (int index = 0; index < block.size(); index++) {
      if (problem.passing().apply(block.state(index)).signum() != 0) {
        return Optional.empty();
      }
      for (int edge = block.firstEdge(index); edge < block.endEdge(index); edge++) {
        if (block.target(index, edge) == ComponentMatrix.OUTSIDE) {
          T outcome = worth.get(chain.target(edge));
          if (common != null && !common.equals(outcome)) {
            return Optional.empty();
          }
          common = outcome;
        }
      }
    }
    return Optional.ofNullable(common);
  }

  private IntFunction<T> solve(ComponentMatrix block) {
    List<T> constants = new ArrayList<>(block.size());
    for (int index = 0; index < block.size(); index++) {
      T constant = solver.of(problem.passing().apply(block.state(index)));
      for (int edge = block.firstEdge(index); edge < block.endEdge(index); edge++) {
        if (block.target(index, edge) == ComponentMatrix.OUTSIDE) {
          T outcome = worth.get(chain.target(edge));
          constant = solver.add(constant, solver.multiply(solver.of(chain.rate(edge)), outcome));
        }
      }
      constants.add(constant);
    }
    if (block.size() > 1) {
      return solver.solve(block, constants);
    }
    T alone = solver.divide(constants.get(0), GthElimination.leak(block, 0, solver));
    return index -> alone;
  }
}
