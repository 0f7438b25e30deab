package hornet.flat;

import hornet.base.BackendException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.SourcePosition;
import hornet.engine.Engine;
import hornet.engine.ExplorationOptions;
import hornet.engine.StateSpace;
import hornet.engine.reference.ReferenceEngine;
import hornet.flat.net.FlatNet;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatTerm;
import hornet.flat.translation.StateTranslation;
import hornet.flat.translation.TranslationScope;
import hornet.flat.unfolding.LazyExploration;
import hornet.flat.unfolding.ReachableUnfolding;
import hornet.flat.unfolding.StructuralUnfolding;
import hornet.flat.unfolding.UnfoldingObstacle;
import hornet.model.Expr;
import hornet.model.Model;
import hornet.model.Reward;
import hornet.model.SystemTransition;
import hornet.projection.PlaceInvariants;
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
  private final LazyExploration search;

  private Flattening(FlatNet net, boolean isStructural, LazyExploration search) {
    this.net = net;
    this.isStructural = isStructural;
    this.search = search;
  }

  /**
   * Flattens by structure, or else by the reachable states, with a warning that says why. Throws
   * {@link LimitException} if neither is finite, and {@link hornet.base.BadInputException} for an
   * error in a reachable state.
   */
  public static Flattening of(Model model, Engine engine, ExplorationOptions exploration) {
    return of(model, engine, exploration, MAX_PLACES);
  }

  /** As {@link #of(Model, Engine, ExplorationOptions)}, which is {@code UNFOLDED}. */
  public static Flattening of(
      Model model, Engine engine, ExplorationOptions exploration, FlatteningOptions options) {
    if (!options.openConstants().isEmpty()) {
      throw new BackendException(
          BackendException.Reason.UNSUPPORTED, "no constant can be left open");
    }
    return options.counters()
        ? of(model, engine, exploration, options.maxPlaces())
        : withoutCounters(model, options.maxPlaces());
  }

  static Flattening of(Model model, Engine engine, ExplorationOptions exploration, int maxPlaces) {
    PlaceInvariants invariants = new PlaceInvariants(model);
    List<SystemTransition> live = live(model, invariants);
    SingleTokenKinds solo =
        SingleTokenKinds.of(
            model,
            live,
            kind -> invariants.mostTokens(SingleTokenKinds.placesOf(kind, model)).orElse(2) <= 1);
    LazyExploration search = new LazyExploration(model, engine, exploration);
    FlatNet closed;
    try {
      closed = StructuralUnfolding.flatten(model, live, solo, maxPlaces);
    } catch (UnfoldingObstacle obstacle) {
      StateSpace space = search.space(obstacle.reason());
      model.rewards().stream().filter(model::isEarnedByFirings).forEach(space::rewards);
      exploration.warnings().accept(fellBack(space, obstacle.reason()));
      return new Flattening(ReachableUnfolding.flatten(space, live), false, search);
    }
    return trimmed(closed, live, search, exploration)
        .orElseGet(() -> new Flattening(closed, true, search));
  }

  /**
   * A closure may end, and yet be mostly dead. A large net with more transitions than its model has
   * states gives that away, and looking at so few states costs less than the closure did.
   */
  private static Optional<Flattening> trimmed(
      FlatNet closed,
      List<SystemTransition> live,
      LazyExploration search,
      ExplorationOptions exploration) {
    int size = closed.transitions().size();
    Optional<StateSpace> space =
        size < LARGE_NET ? Optional.empty() : search.spaceWithin(Math.min(size / 2, FEW_STATES));
    Optional<FlatNet> smaller =
        space
            .map(states -> ReachableUnfolding.flatten(states, live))
            .filter(net -> 2 * net.transitions().size() <= size);
    if (smaller.isPresent()) {
      String reason = "most of the closure's " + size + " transitions never fire";
      exploration.warnings().accept(fellBack(space.orElseThrow(), reason));
    }
    return smaller.map(net -> new Flattening(net, false, search));
  }

  private static Diagnostic fellBack(StateSpace space, String reason) {
    return Diagnostic.warning(
        SourcePosition.NONE,
        "fell back to the model's " + space.size() + " reachable states, since " + reason);
  }

  /**
   * Flattens every kind into whole net-tokens, by structure alone. Throws {@link LimitException} if
   * that does not suffice, or needs more places than given.
   */
  public static Flattening withoutCounters(Model model, int maxPlaces) {
    List<SystemTransition> live = live(model, new PlaceInvariants(model));
    ExplorationOptions exploration =
        ExplorationOptions.defaults().withMaxStates(DEFAULT_MAX_STATES);
    try {
      FlatNet net = StructuralUnfolding.flatten(model, live, SingleTokenKinds.NONE, maxPlaces);
      return new Flattening(
          net, true, new LazyExploration(model, new ReferenceEngine(), exploration));
    } catch (UnfoldingObstacle obstacle) {
      throw new LimitException(obstacle.reason());
    }
  }

  private static List<SystemTransition> live(Model model, PlaceInvariants invariants) {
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
  public FlatCondition condition(Expr condition) {
    StateTranslation translation = new StateTranslation(net);
    FlatCondition flat = translation.translate(condition, TranslationScope.EMPTY).asCondition();
    if (translation.isDoubtful()) {
      explored(condition).satisfying(condition);
    }
    return net.ranges().simplify(flat);
  }

  /** The value of a term that reads no state, such as a horizon, in the net's parameters. */
  public FlatTerm number(Expr term) {
    return new StateTranslation(net).translate(term, TranslationScope.EMPTY).asTerm();
  }

  /** What a state that is not truncated earns per step, or per unit of time. */
  public FlatTerm stateReward(Reward reward) {
    if (reward.inState().isEmpty()) {
      return FlatTerm.ZERO;
    }
    StateTranslation translation = new StateTranslation(net);
    FlatTerm flat = translation.translate(reward.inState().get(), TranslationScope.EMPTY).asTerm();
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
