package hornet.analysis;

import hornet.chain.solver.ChainSolver;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The state spaces of one chain, each with its solver, for models that differ only in their
 * properties. A sweep over a horizon then explores once, and takes one pass over the matrix. What
 * it gives is what exploring anew would give, so no answer depends on the points before it.
 */
public final class ExploredChains {
  /** A state space, and the solver of its chain. */
  record Explored(StateSpace space, ChainSolver solver) {}

  private final boolean isShared;

  /** By depth: those that the current run has used, and those of the run before. */
  private Map<Integer, Explored> current = new TreeMap<>();

  private Map<Integer, Explored> previous = new TreeMap<>();

  private ExploredChains(boolean isShared) {
    this.isShared = isShared;
  }

  /** For several runs with the same settings. */
  public static ExploredChains shared() {
    return new ExploredChains(true);
  }

  /** Keeps nothing. */
  public static ExploredChains unshared() {
    return new ExploredChains(false);
  }

  void beginRun() {
    previous = current;
    current = new TreeMap<>();
  }

  Explored explore(ExplorationOptions options, Supplier<Explored> exploration) {
    Optional<Map.Entry<Integer, Explored>> known =
        previous.entrySet().stream()
            .filter(entry -> entry.getValue().space.size() <= options.maxStates())
            .filter(
                entry ->
                    entry.getKey() == options.depth()
                        || (entry.getKey() < options.depth()
                            && BoundaryStates.frontier(entry.getValue().space).isEmpty()))
            .findFirst();
    Explored explored = known.map(Map.Entry::getValue).orElseGet(exploration);
    if (isShared) {
      current.put(known.map(Map.Entry::getKey).orElse(options.depth()), explored);
    }
    return explored;
  }
}
