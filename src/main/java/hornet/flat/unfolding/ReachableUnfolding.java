package hornet.flat.unfolding;

import hornet.base.LimitException;
import hornet.base.Multiset;
import hornet.engine.StateSpace;
import hornet.engine.rule.FiringException;
import hornet.engine.rule.TokenPicks;
import hornet.flat.net.FlatNet;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.RangeAnalysis;
import hornet.flat.term.ValueRange;
import hornet.model.Kind;
import hornet.model.Model;
import hornet.model.Net;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.model.TransitionVariable;
import hornet.model.UndefinedException;
import hornet.model.VariableBinding;
import hornet.projection.SystemNetProjection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flattens a model by its reachable states: only the picks that occur in one are unfolded. */
public final class ReachableUnfolding {
  private final Model model;
  private final List<SystemTransition> live;
  private final SingleTokenKinds solo;
  private final Map<FlatPlace, Integer> capacities = new HashMap<>();
  private final Map<SystemPlace, Integer> mostTokens = new HashMap<>();
  private final Map<SystemPlace, Integer> mostPicked = new HashMap<>();
  private final EventTable events;

  private ReachableUnfolding(StateSpace space, List<SystemTransition> live) {
    this.model = space.model();
    this.live = live;
    Set<Kind> plural = new HashSet<>();
    states(space).forEach(state -> plural.addAll(kindsWithSeveralTokens(state)));
    this.solo = SingleTokenKinds.of(model, live, kind -> !plural.contains(kind));
    this.events = new EventTable(live, solo);
    for (SystemTransition transition : live) {
      SystemNetProjection.tokens(transition.inputs())
          .forEach((p, k) -> mostPicked.merge(p, k, Math::max));
    }
  }

  /** The engine must have evaluated the rewards of all firings. */
  public static FlatNet flatten(StateSpace space, List<SystemTransition> live) {
    ReachableUnfolding reachable = new ReachableUnfolding(space, live);
    Set<State> offers = new LinkedHashSet<>();
    states(space).forEach(state -> offers.add(reachable.measure(state)));
    return reachable.unfold(offers);
  }

  private static Stream<State> states(StateSpace space) {
    return IntStream.range(0, space.size()).mapToObj(space::state).filter(s -> !s.isTruncated());
  }

  private static List<Kind> kindsWithSeveralTokens(State state) {
    Map<Kind, Long> counts = new HashMap<>();
    state.tokens().forEach((token, n) -> counts.merge(token.place().kind(), (long) n, Long::sum));
    counts.values().removeIf(count -> count <= 1);
    return List.copyOf(counts.keySet());
  }

  /** Notes a state's counts, and returns as much of it as decides which picks it offers. */
  private State measure(State state) {
    solo.marking(state.tokens()).forEach((place, n) -> capacities.merge(place, n, Math::max));
    state
        .tokens()
        .map(NetToken::place)
        .forEach((place, n) -> mostTokens.merge(place, n, Math::max));
    Multiset.Builder<NetToken> offer = Multiset.builder();
    state
        .tokens()
        .forEach(
            (token, n) -> {
              int enough = mostPicked.getOrDefault(token.place(), 1);
              offer.add(solo.bare(token), Math.min(n, enough));
            });
    return State.of(offer.build());
  }

  private FlatNet unfold(Set<State> offers) {
    BoundConditions bounds =
        new BoundConditions(
            model,
            new RangeAnalysis(place -> new ValueRange(0, capacities.getOrDefault(place, 0))));
    PickUnfolding unfolding = new PickUnfolding(model, solo, bounds);
    for (State offer : offers) {
      for (FlatEvent event : eventsIn(offer)) {
        TokenPicks.matching(event.inputs(), offer.tokens()).stream()
            .filter(pick -> event.isFirstTry(pick) && PickUnfolding.mayHoldPresets(event, pick))
            .forEach(pick -> ifDefined(() -> unfolding.mode(event, pick).ifPresent(event::add)));
      }
    }
    TransitionAssembly assembly = new TransitionAssembly(model, solo, bounds, events.all());
    return assembly.finish(
        assembly.places(), capacities, place -> Optional.ofNullable(mostTokens.get(place)));
  }

  private List<FlatEvent> eventsIn(State offer) {
    List<FlatEvent> found = new ArrayList<>();
    Multiset<SystemPlace> counts = offer.tokens().map(NetToken::place);
    for (SystemTransition transition : live) {
      if (counts.covers(SystemNetProjection.tokens(transition.inputs()))) {
        for (VariableBinding binding : events.bindings(transition, binder -> nets(binder, offer))) {
          ifDefined(() -> found.addAll(events.of(transition, binding)));
        }
      }
    }
    offer.tokens().map(NetToken::slot).support().forEach(slot -> found.addAll(events.of(slot)));
    return found;
  }

  private static List<Net> nets(TransitionVariable.NetsOn binder, State state) {
    List<Net> nets = new ArrayList<>(state.netsOn(binder.places().get(0)));
    binder.places().forEach(place -> nets.retainAll(state.netsOn(place)));
    return nets;
  }

  /** The engine has met no error, so an event that has one here is enabled in no state. */
  private static void ifDefined(Runnable unfolding) {
    try {
      unfolding.run();
    } catch (FiringException | UndefinedException | LimitException e) {
      // It is left out.
    }
  }
}
