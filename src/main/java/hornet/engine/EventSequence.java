package hornet.engine;

import static java.util.stream.Collectors.joining;

import hornet.model.NetLegend;
import java.util.List;

/**
 * One step of the chain: a timed event, and the immediate ones that follow it at once.
 *
 * @param first the first of them, at most {@link #MAX_KEPT}
 * @param length how many there are in all
 */
public record EventSequence(List<Event> first, long length) {
  public static final int MAX_KEPT = 12;

  public EventSequence {
    first = List.copyOf(first);
  }

  public static EventSequence of(List<Event> events) {
    return new EventSequence(events.subList(0, Math.min(MAX_KEPT, events.size())), events.size());
  }

  /** The event with which it begins. */
  public Event head() {
    return first.get(0);
  }

  public String describe(NetLegend legend) {
    String more = length > first.size() ? ", then " + (length - first.size()) + " more" : "";
    return first.stream()
        .map(event -> event.describe(legend))
        .collect(joining(", then ", "", more));
  }
}
