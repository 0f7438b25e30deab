package hornet.flat.unfolding;

import hornet.base.LimitException;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.model.Model;
import hornet.model.NetToken;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Explores a model if and when its structure leaves a question open, and at most once. */
public final class LazyExploration {
  private static final int FIRST_DEPTH = 64;

  /**
   * The {@link DiscoveredTokens#weight} that the nets along one path may have, for each state
   * allowed.
   */
  private static final int WEIGHT_PER_STATE = 4;

  private final Model model;
  private final Engine engine;
  private final ExplorationOptions exploration;
  private @Nullable StateSpace space;

  public LazyExploration(Model model, Engine engine, ExplorationOptions exploration) {
    this.model = model;
    this.engine = engine;
    this.exploration = exploration;
  }

  /** The whole state space. The reason why it is needed opens the refusal if it is too large. */
  public StateSpace space(String reason) {
    if (space == null) {
      try {
        space = deepen();
      } catch (LimitException e) {
        throw e.within(
            "cannot flatten the model: "
                + reason
                + ".\nIts reachable states will not do instead: ");
      }
    }
    return space;
  }

  /** The whole state space, quietly, if it has no more states than that. */
  public Optional<StateSpace> spaceWithin(int states) {
    int limit = Math.min(states, exploration.maxStates());
    try {
      space = engine.explore(model, exploration.withMaxStates(limit).withWarnings(slip -> {}));
      return Optional.of(space);
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  /** Nets that keep growing make each step slower, long before there are many states. */
  private StateSpace deepen() {
    long allowed = (long) WEIGHT_PER_STATE * Math.max(exploration.maxStates(), 250_000);
    long before = Integer.MAX_VALUE;
    for (long depth = FIRST_DEPTH; ; depth *= 2) {
      StateSpace part =
          engine.explore(model, exploration.withDepth((int) Math.min(depth, Integer.MAX_VALUE)));
      if (part.expanded() == part.size()) {
        return part;
      }
      long weight = weight(part, part.size() - 1);
      if (weight > before * 3 / 2 && weight * depth > allowed) {
        throw GrowthDiagnosis.explain(
            new LimitException(
                "their nets outgrow what the limit on states allows", GrowthDiagnosis.MORE_STATES),
            part.size(),
            part::state);
      }
      before = weight;
    }
  }

  private static long weight(StateSpace part, int state) {
    return part.state(state).tokens().map(NetToken::net).support().stream()
        .mapToLong(DiscoveredTokens::weight)
        .sum();
  }
}
