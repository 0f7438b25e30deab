package hornet.flat.unfolding;

import static java.util.Objects.requireNonNull;

import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.diagnosis.GrowthDiagnosis;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.State;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explores a model if and when its structure leaves a question open, and at most once. */
public final class LazyExploration {
  private static final int FIRST_DEPTH = 64;

  /**
   * The {@link DiscoveredTokens#weight} that the nets along one path may have, for each state
   * allowed.
   */
  private static final int WEIGHT_PER_STATE = 4;

  /** A lower limit on states does not lower that on the nets. */
  private static final int LEAST_STATES = 250_000;

  private final Model model;
  private final Engine engine;
  private final ExplorationOptions exploration;
  private @Nullable StateSpace space;

  /** A limit on states that the model is known to pass. */
  private int tooFew;

  private boolean wasNeeded;

  public LazyExploration(Model model, Engine engine, ExplorationOptions exploration) {
    this.model = model;
    this.engine = engine;
    this.exploration = exploration;
  }

  /**
   * The whole state space, free of errors in its firings. The reason why it is needed opens the
   * refusal if it is too large.
   */
  public StateSpace space(String reason) {
    if (!wasNeeded) {
      try {
        space = space == null ? deepen(exploration) : space;
      } catch (LimitException e) {
        throw e.within(
            "cannot flatten the model: "
                + reason
                + ".\nIts reachable states will not do instead: ");
      }
      model.rewards().stream().filter(model::isEarnedByFirings).forEach(space::rewards);
      wasNeeded = true;
    }
    return requireNonNull(space);
  }

  public boolean wasNeeded() {
    return wasNeeded;
  }

  /** The reachable states, the vanishing ones too, but for the truncated one. */
  public Stream<State> states(String reason) {
    space(reason);
    return statesSeen();
  }

  /** The states of the chain, but for the truncated one. */
  public Stream<State> tangibleStates(String reason) {
    space(reason);
    return tangible();
  }

  /** The most tokens that each place has in the marking of a reachable state. */
  Map<FlatPlace, FlatTerm> capacities(String reason, Function<State, Multiset<FlatPlace>> marking) {
    Map<FlatPlace, Integer> most = new HashMap<>();
    states(reason)
        .map(marking)
        .forEach(m -> m.forEach((place, n) -> most.merge(place, n, Math::max)));
    Map<FlatPlace, FlatTerm> capacities = new TreeMap<>();
    most.forEach((place, n) -> capacities.put(place, FlatTerms.of(n)));
    return capacities;
  }

  /** Explores quietly, if there are no more states than that. */
  public boolean hasAtMost(int states) {
    int limit = Math.min(states, exploration.maxStates());
    try {
      if (space == null && limit > tooFew) {
        space = deepen(exploration.withMaxStates(limit).withWarnings(none -> {}));
      }
    } catch (LimitException e) {
      tooFew = limit;
    }
    return space != null && space.size() <= states;
  }

  /** As {@link #states}, after {@link #hasAtMost} has said yes. */
  public Stream<State> statesSeen() {
    return Stream.concat(tangible(), requireNonNull(space).vanishingStates());
  }

  private Stream<State> tangible() {
    StateSpace all = requireNonNull(space);
    return IntStream.range(0, all.size()).mapToObj(all::state).filter(s -> !s.isTruncated());
  }

  /** Nets that keep growing make each step slower, long before there are many states. */
  private StateSpace deepen(ExplorationOptions options) {
    long allowed = (long) WEIGHT_PER_STATE * Math.max(exploration.maxStates(), LEAST_STATES);
    long before = Integer.MAX_VALUE;
    for (long depth = FIRST_DEPTH; ; depth *= 2) {
      StateSpace part =
          engine.explore(model, options.withDepth((int) Math.min(depth, Integer.MAX_VALUE)));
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
