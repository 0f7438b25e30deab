package hornet.flat;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.Position;
import hornet.engine.Engine;
import hornet.engine.Exploration;
import hornet.engine.StateSpace;
import hornet.engine.reference.ReferenceEngine;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.SystemTransition;
import hornet.projection.Invariants;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A model's flat net, with its labels and state rewards as terms over the places. It explores the
 * model only where the structure leaves something open. It belongs to one thread.
 */
public final class Flattening {
  /** How many states are worth exploring before a model is refused, unless the user says. */
  public static final int DEFAULT_MAX_STATES = 250_000;

  /** How many net-tokens the closure tries before it takes the universe to be infinite. */
  private static final int MAX_PLACES = 25_000;

  private static final int LARGE_NET = 500;
  private static final int FEW_STATES = 2000;

  private final FlatNet net;
  private final boolean isStructural;
  private final Search search;

  private Flattening(FlatNet net, boolean isStructural, Search search) {
    this.net = net;
    this.isStructural = isStructural;
    this.search = search;
  }

  /**
   * Flattens by structure, or else by the reachable states, with a warning that says why. Throws
   * {@link LimitException} if neither is finite, and {@link hornet.base.BadInputException} for an
   * error in a reachable state.
   */
  public static Flattening of(Model model, Engine engine, Exploration exploration) {
    return of(model, engine, exploration, MAX_PLACES);
  }

  static Flattening of(Model model, Engine engine, Exploration exploration, int maxPlaces) {
    Invariants invariants = new Invariants(model);
    List<SystemTransition> live = live(model, invariants);
    SoloKinds solo =
        SoloKinds.of(
            model,
            live,
            kind -> invariants.mostTokens(SoloKinds.placesOf(kind, model)).orElse(2) <= 1);
    Search search = new Search(model, engine, exploration);
    FlatNet closed;
    try {
      closed = Closure.flatten(model, live, solo, maxPlaces);
    } catch (Obstacle obstacle) {
      StateSpace space = search.space(obstacle.reason());
      model.rewards().stream().filter(model::isEarnedByFirings).forEach(space::rewards);
      exploration.warnings().accept(fellBack(space, obstacle.reason()));
      return new Flattening(Reachable.flatten(space, live), false, search);
    }
    return trimmed(closed, live, search, exploration)
        .orElseGet(() -> new Flattening(closed, true, search));
  }

  /**
   * A closure may end, and yet be mostly dead. A large net with more transitions than its model has
   * states gives that away, and looking at so few states costs less than the closure did.
   */
  private static Optional<Flattening> trimmed(
      FlatNet closed, List<SystemTransition> live, Search search, Exploration exploration) {
    int size = closed.transitions().size();
    Optional<StateSpace> space =
        size < LARGE_NET ? Optional.empty() : search.spaceWithin(Math.min(size / 2, FEW_STATES));
    Optional<FlatNet> smaller =
        space
            .map(states -> Reachable.flatten(states, live))
            .filter(net -> 2 * net.transitions().size() <= size);
    if (smaller.isPresent()) {
      String reason = "most of the closure's " + size + " transitions never fire";
      exploration.warnings().accept(fellBack(space.orElseThrow(), reason));
    }
    return smaller.map(net -> new Flattening(net, false, search));
  }

  private static Diagnostic fellBack(StateSpace space, String reason) {
    return Diagnostic.warning(
        Position.NONE,
        "fell back to the model's " + space.size() + " reachable states, since " + reason);
  }

  /**
   * Flattens every kind into whole net-tokens, by structure alone. Throws {@link LimitException} if
   * that does not suffice, or needs more places than given.
   */
  public static Flattening withoutCounters(Model model, int maxPlaces) {
    List<SystemTransition> live = live(model, new Invariants(model));
    Exploration exploration = Exploration.defaults().withMaxStates(DEFAULT_MAX_STATES);
    try {
      FlatNet net = Closure.flatten(model, live, SoloKinds.NONE, maxPlaces);
      return new Flattening(net, true, new Search(model, new ReferenceEngine(), exploration));
    } catch (Obstacle obstacle) {
      throw new LimitException(obstacle.reason());
    }
  }

  private static List<SystemTransition> live(Model model, Invariants invariants) {
    List<SystemTransition> live = new ArrayList<>(model.transitions());
    live.removeAll(invariants.deadTransitions());
    return live;
  }

  public FlatNet net() {
    return net;
  }

  /** Whether the net was made without exploring. */
  public boolean isStructural() {
    return isStructural;
  }

  /** Where a condition holds, among the states that are not truncated. */
  public Condition condition(Expr condition) {
    StateTranslation translation = new StateTranslation(net);
    Condition flat = translation.translate(condition, Scope.EMPTY).asCondition();
    if (translation.isDoubtful()) {
      explored(condition).satisfying(condition);
    }
    return net.ranges().simplify(flat);
  }

  /** What a state that is not truncated earns per step, or per unit of time. */
  public Term stateReward(Reward reward) {
    if (reward.inState().isEmpty()) {
      return Term.ZERO;
    }
    StateTranslation translation = new StateTranslation(net);
    Term flat = translation.translate(reward.inState().get(), Scope.EMPTY).asTerm();
    if (translation.isDoubtful()) {
      explored(reward.inState().get()).rewards(reward);
    }
    return net.ranges().simplify(flat);
  }

  /** Only the engine can tell whether a state without a value is reached; it throws if one is. */
  private StateSpace explored(Expr term) {
    return search.space(
        "the term at "
            + term.position()
            + " may have no value in some state; if it divides, test the divisor first");
  }
}
