package hornet.flat.coloured;

import hornet.engine.Event;
import hornet.model.Notation;
import hornet.model.SystemPlace;
import java.util.Optional;

/**
 * What the model calls an event, whatever its binding and its nets.
 *
 * @param transition the name of a system transition, or of an object transition that fires alone
 * @param place where the latter does so
 */
public record Origin(String transition, Optional<SystemPlace> place) {
  public static Origin of(Event event) {
    return event instanceof Event.OfObject alone
        ? new Origin(alone.transition().name(), Optional.of(alone.slot().place()))
        : new Origin(((Event.OfSystem) event).transition().name(), Optional.empty());
  }

  /** As {@code go}, or {@code work on floor}. */
  @Override
  public String toString() {
    return Notation.name(transition) + place.map(p -> " on " + Notation.name(p.name())).orElse("");
  }
}
