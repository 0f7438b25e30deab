package hornet.flat.unfolding;

import com.google.common.collect.Lists;
import hornet.base.Multiset;
import hornet.engine.rule.TokenPicks;
import hornet.flat.firing.EventTable;
import hornet.flat.firing.FlatEvent;
import hornet.flat.firing.PickUnfolding;
import hornet.flat.plan.UnfoldingPlan;
import hornet.model.NetToken;
import hornet.model.State;
import hornet.model.SystemPlace;
import hornet.model.SystemTransition;
import hornet.projection.TokenFlow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds a model's events and modes by its reachable states: only the picks that occur in one. */
final class ReachableUnfolding {
  private final UnfoldingPlan plan;
  private final EventTable events;
  private final PickUnfolding unfolding;

  /** The most tokens that a transition takes from each place, where that is a number. */
  private final Map<SystemPlace, Integer> mostTaken = new HashMap<>();

  ReachableUnfolding(UnfoldingPlan plan, EventTable events, PickUnfolding unfolding) {
    this.plan = plan;
    this.events = events;
    this.unfolding = unfolding;
    for (SystemTransition transition : plan.live()) {
      TokenFlow.of(transition).taken().forEach((place, k) -> mostTaken.merge(place, k, Math::max));
      transition.inputs().stream()
          .filter(arc -> !arc.times().isConstant())
          .forEach(arc -> mostTaken.put(arc.place(), Integer.MAX_VALUE));
    }
  }

  void unfold(Stream<State> states) {
    states.map(this::offer).distinct().forEach(this::unfold);
  }

  /** As much of a state as decides which picks it offers. */
  private Multiset<NetToken> offer(State state) {
    Multiset.Builder<NetToken> offer = Multiset.builder();
    state
        .tokens()
        .forEach(
            (token, n) ->
                offer.add(
                    plan.layout().bare(token),
                    Math.min(n, mostTaken.getOrDefault(token.place(), 1))));
    return offer.build();
  }

  private void unfold(Multiset<NetToken> offer) {
    for (FlatEvent event : eventsIn(offer)) {
      Multiset<NetToken> rest = offer.minus(Multiset.copyOf(event.inputs().taken()));
      TokenPicks.matching(event.inputs().slots(), rest).stream()
          .filter(pick -> event.isFirstTry(pick) && event.mayFireWith(pick))
          .forEach(pick -> unfolding.modes(event, pick).forEach(event::add));
    }
  }

  private List<FlatEvent> eventsIn(Multiset<NetToken> offer) {
    List<FlatEvent> found = new ArrayList<>();
    Multiset<SystemPlace> counts = offer.map(NetToken::place);
    for (SystemTransition transition : plan.live()) {
      if (counts.covers(TokenFlow.of(transition).taken())) {
        int takes = transition.takes().size();
        List<List<NetToken>> domains = new ArrayList<>();
        for (SystemPlace place : EventTable.sources(transition)) {
          Multiset<NetToken> there = offer.filter(token -> token.place().equals(place));
          domains.add(
              (domains.size() < takes
                      ? there
                      : there.map(t -> t.slot().with(Multiset.<String>empty())))
                  .support());
        }
        Lists.cartesianProduct(domains).stream()
            .filter(bound -> offer.covers(Multiset.copyOf(bound.subList(0, takes))))
            .forEach(bound -> found.addAll(events.of(transition, List.copyOf(bound))));
      }
    }
    offer.map(NetToken::slot).support().forEach(slot -> found.addAll(events.of(slot)));
    return found;
  }
}
