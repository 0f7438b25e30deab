package hornet.report.draw;

import hornet.engine.Event;
import hornet.engine.EventSequence;
import hornet.model.NetToken;
import hornet.model.ObjectTransition;
import hornet.model.State;
import hornet.model.SystemTransition;

/** One step of a run, which tells what to stress in the picture of the state after it. */
public record HighlightedStep(State before, EventSequence events, State after) {
  boolean fired(SystemTransition transition) {
    return events.first().stream()
        .anyMatch(
            event ->
                event instanceof Event.OfSystem system && system.transition().equals(transition));
  }

  /**
   * Net-tokens have no identity, so the one in which a transition fired is known by being new, by
   * lying where the event puts tokens, and by holding the postset. Its rates may have changed.
   */
  boolean fired(ObjectTransition transition, NetToken token) {
    return events.first().stream().anyMatch(event -> fired(event, transition, token));
  }

  private boolean fired(Event event, ObjectTransition transition, NetToken token) {
    boolean isNew = after.tokens().count(token) > before.tokens().count(token);
    boolean isThere =
        event instanceof Event.OfSystem system
            ? system.transition().outputs().stream().anyMatch(a -> a.place().equals(token.place()))
            : ((Event.OfObject) event).slot().equals(token.slot());
    return (isNew || after.equals(before))
        && isThere
        && (events.length() > 1 || token.marking().covers(transition.post()))
        && event.moves().support().stream()
            .anyMatch(move -> move.transition().withRate(transition.rate()).equals(transition));
  }
}
