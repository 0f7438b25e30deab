package hornet.flat.coloured;

import hornet.engine.Event;
import hornet.model.ModelNotation;
import hornet.model.SystemPlace;
import java.util.Optional;

/**
 * What the model calls an event, whatever its binding and its nets.
 *
 * @param transition the name of a system transition, or of an object transition that fires alone
 * @param place where the latter does so
 */
public record EventName(String transition, Optional<SystemPlace> place) {
  public static EventName of(Event event) {
    return event instanceof Event.OfObject alone
        ? new EventName(alone.transition().name(), Optional.of(alone.slot().place()))
        : new EventName(((Event.OfSystem) event).transition().name(), Optional.empty());
  }

  /** As {@code go}, or {@code work on floor}. */
  @Override
  public String toString() {
    return ModelNotation.name(transition)
        + place.map(p -> " on " + ModelNotation.name(p.name())).orElse("");
  }
}
