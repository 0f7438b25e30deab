package hornet.flat.unfolding;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.flat.net.FlatNet;
import hornet.flat.net.FlatRate;
import hornet.flat.net.FlatTransition;
import hornet.flat.net.SingleTokenKinds;
import hornet.flat.term.FlatCondition;
import hornet.flat.term.FlatConditions;
import hornet.flat.term.FlatPlace;
import hornet.flat.term.FlatTerm;
import hornet.flat.term.FlatTerms;
import hornet.model.Model;
import hornet.model.NetOnPlace;
import hornet.model.NetToken;
import hornet.model.SystemPlace;
import hornet.model.TransitionVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Turns modes into transitions: first as drafts, and then finished with the places' capacities. */
final class TransitionAssembly {
  private final Model model;
  private final SingleTokenKinds solo;
  private final BoundConditions bounds;
  private final Multiset<FlatPlace> initial;
  private final List<FlatPlace> places;
  private final Map<String, FlatCondition> roomByTransition = new HashMap<>();
  private final List<List<FlatTransition>> draftsByEvent;

  TransitionAssembly(
      Model model, SingleTokenKinds solo, BoundConditions bounds, List<FlatEvent> events) {
    this.model = model;
    this.solo = solo;
    this.bounds = bounds;
    initial = solo.marking(model.initialState().tokens());
    Set<FlatPlace> marked = new HashSet<>(initial.support());
    for (FiringMode mode : events.stream().flatMap(event -> event.modes().stream()).toList()) {
      mode.outcomes().keySet().forEach(made -> marked.addAll(output(mode, made).support()));
    }
    places = marked.stream().sorted().toList();
    draftsByEvent = events.stream().map(this::drafts).toList();
  }

  Model model() {
    return model;
  }

  Multiset<FlatPlace> initial() {
    return initial;
  }

  /** The places that are marked at first, or by some draft. */
  List<FlatPlace> places() {
    return places;
  }

  /** The transitions, but for the divisors of their rates. Some may never fire. */
  List<FlatTransition> drafts() {
    return draftsByEvent.stream().flatMap(List::stream).toList();
  }

  private Multiset<FlatPlace> output(FiringMode mode, Multiset<NetToken> made) {
    return made.map(solo::placeOf).plus(mode.given());
  }

  private List<FlatTransition> drafts(FlatEvent flat) {
    List<FlatTransition> drafts = new ArrayList<>();
    for (FiringMode mode : flat.modes()) {
      Drafting drafting = new Drafting(flat.event(), mode, netsArePresent(flat), drafts);
      FlatCondition keeps = FlatConditions.all(mode.keepsBounds(), hasRoom(flat.event()));
      mode.outcomes().forEach((made, p) -> drafting.add(keeps, p, Optional.of(output(mode, made))));
      Rational kept = mode.outcomes().values().stream().reduce(Rational.ZERO, Rational::add);
      drafting.add(keeps.negate(), kept, Optional.empty());
      drafting.add(FlatCondition.TRUE, Rational.ONE.subtract(kept), Optional.empty());
    }
    return drafts;
  }

  private FlatCondition hasRoom(Event event) {
    return event instanceof Event.OfSystem system
        ? roomByTransition.computeIfAbsent(
            system.transition().name(), name -> bounds.haveRoomFor(system.transition(), places))
        : FlatCondition.TRUE;
  }

  /** A variable on an arc of weight 0 takes no net-token, but ranges over the place's nets. */
  private FlatCondition netsArePresent(FlatEvent flat) {
    List<NetOnPlace> unpicked = new ArrayList<>();
    if (flat.event() instanceof Event.OfSystem system) {
      for (TransitionVariable binder : system.transition().binders()) {
        if (binder instanceof TransitionVariable.NetsOn on) {
          on.places().stream()
              .map(place -> new NetOnPlace(place, system.binding().get(on.variable()).asNet()))
              .filter(slot -> flat.inputs().count(slot) == 0)
              .forEach(unpicked::add);
        }
      }
    }
    return FlatConditions.all(unpicked.stream().map(this::isPresent).toList());
  }

  private FlatCondition isPresent(NetOnPlace slot) {
    List<FlatPlace> holders =
        places.stream()
            .filter(place -> FlatPlace.tokenOf(place).map(NetToken::slot).equals(Optional.of(slot)))
            .toList();
    return FlatConditions.atLeast(FlatTerms.tokens(holders), 1);
  }

  /** Adds the transitions of one mode. */
  private final class Drafting {
    private final Event event;
    private final FiringMode mode;
    private final FlatCondition condition;
    private final List<FlatTransition> drafts;

    Drafting(Event event, FiringMode mode, FlatCondition condition, List<FlatTransition> drafts) {
      this.event = event;
      this.mode = mode;
      this.condition = condition;
      this.drafts = drafts;
    }

    /** One without an output cuts. */
    void add(FlatCondition guard, Rational probability, Optional<Multiset<FlatPlace>> output) {
      if (probability.signum() > 0 && !guard.equals(FlatCondition.FALSE)) {
        Multiset<FlatPlace> picked = mode.pick().map(solo::placeOf);
        drafts.add(
            new FlatTransition(
                event,
                picked.plus(mode.taken()),
                output.orElse(Multiset.<FlatPlace>empty()),
                mode.inhibitors(),
                FlatConditions.all(condition, guard),
                Map.of(),
                new FlatRate(mode.rate().multiply(probability), FlatTerm.ONE, picked, List.of()),
                0,
                mode.earnings(),
                output.isEmpty()));
      }
    }
  }

  /**
   * The net, without what the capacities show to be idle.
   *
   * @param mostTokens the most tokens on a system place, where that is known
   */
  FlatNet finish(
      List<FlatPlace> order,
      Map<FlatPlace, Integer> capacities,
      Function<SystemPlace, Optional<Integer>> mostTokens) {
    Map<FlatPlace, Integer> used = new LinkedHashMap<>();
    for (FlatPlace place : order) {
      if (capacities.getOrDefault(place, 0) > 0) {
        used.put(place, capacities.get(place));
      }
    }
    TransitionSimplifier finishing =
        new TransitionSimplifier(used, mostTokens, model.rateSharing());
    return new FlatNet(
        model,
        solo,
        used,
        draftsByEvent.stream().flatMap(drafts -> finishing.finish(drafts).stream()).toList());
  }
}
