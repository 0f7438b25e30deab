package hornet.flat;

import hornet.base.Multiset;
import hornet.base.Rational;
import hornet.engine.Event;
import hornet.model.Binder;
import hornet.model.Model;
import hornet.model.NetToken;
import hornet.model.Slot;
import hornet.model.SystemPlace;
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
final class Assembly {
  private final Model model;
  private final SoloKinds solo;
  private final Bounds bounds;
  private final Multiset<FlatPlace> initial;
  private final List<FlatPlace> places;
  private final Map<String, Condition> roomByTransition = new HashMap<>();
  private final List<List<FlatTransition>> draftsByEvent;

  Assembly(Model model, SoloKinds solo, Bounds bounds, List<FlatEvent> events) {
    this.model = model;
    this.solo = solo;
    this.bounds = bounds;
    initial = solo.marking(model.initialState().tokens());
    Set<FlatPlace> marked = new HashSet<>(initial.support());
    for (Mode mode : events.stream().flatMap(event -> event.modes().stream()).toList()) {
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

  private Multiset<FlatPlace> output(Mode mode, Multiset<NetToken> made) {
    return made.map(solo::placeOf).plus(mode.given());
  }

  private List<FlatTransition> drafts(FlatEvent flat) {
    List<FlatTransition> drafts = new ArrayList<>();
    for (Mode mode : flat.modes()) {
      Drafting drafting = new Drafting(flat.event(), mode, netsArePresent(flat), drafts);
      Condition keeps = Conditions.all(mode.keepsBounds(), hasRoom(flat.event()));
      mode.outcomes().forEach((made, p) -> drafting.add(keeps, p, Optional.of(output(mode, made))));
      Rational kept = mode.outcomes().values().stream().reduce(Rational.ZERO, Rational::add);
      drafting.add(keeps.negate(), kept, Optional.empty());
      drafting.add(Condition.TRUE, Rational.ONE.subtract(kept), Optional.empty());
    }
    return drafts;
  }

  private Condition hasRoom(Event event) {
    return event instanceof Event.OfSystem system
        ? roomByTransition.computeIfAbsent(
            system.transition().name(), name -> bounds.haveRoomFor(system.transition(), places))
        : Condition.TRUE;
  }

  /** A variable on an arc of weight 0 takes no net-token, but ranges over the place's nets. */
  private Condition netsArePresent(FlatEvent flat) {
    List<Slot> unpicked = new ArrayList<>();
    if (flat.event() instanceof Event.OfSystem system) {
      for (Binder binder : system.transition().binders()) {
        if (binder instanceof Binder.NetsOn on) {
          on.places().stream()
              .map(place -> new Slot(place, system.binding().get(on.variable()).asNet()))
              .filter(slot -> flat.inputs().count(slot) == 0)
              .forEach(unpicked::add);
        }
      }
    }
    return Conditions.all(unpicked.stream().map(this::isPresent).toList());
  }

  private Condition isPresent(Slot slot) {
    List<FlatPlace> holders =
        places.stream()
            .filter(place -> FlatPlace.tokenOf(place).map(NetToken::slot).equals(Optional.of(slot)))
            .toList();
    return Conditions.atLeast(Terms.tokens(holders), 1);
  }

  /** Adds the transitions of one mode. */
  private final class Drafting {
    private final Event event;
    private final Mode mode;
    private final Condition condition;
    private final List<FlatTransition> drafts;

    Drafting(Event event, Mode mode, Condition condition, List<FlatTransition> drafts) {
      this.event = event;
      this.mode = mode;
      this.condition = condition;
      this.drafts = drafts;
    }

    /** One without an output cuts. */
    void add(Condition guard, Rational probability, Optional<Multiset<FlatPlace>> output) {
      if (probability.signum() > 0 && !guard.equals(Condition.FALSE)) {
        Multiset<FlatPlace> picked = mode.pick().map(solo::placeOf);
        drafts.add(
            new FlatTransition(
                event,
                picked.plus(mode.taken()),
                output.orElse(Multiset.<FlatPlace>empty()),
                mode.inhibitors(),
                Conditions.all(condition, guard),
                new Rate(mode.rate().multiply(probability), picked, List.of()),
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
    Finishing finishing = new Finishing(used, mostTokens, model.rateSharing());
    return new FlatNet(
        model,
        solo,
        used,
        draftsByEvent.stream().flatMap(drafts -> finishing.finish(drafts).stream()).toList());
  }
}
