package hornet.monitoring.log;

import hornet.monitoring.log.EventLog.Variant;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Keeps one event for each occurrence of an activity: its completion, or its start if it never
 * ends. A step for which the net has a transition of its own, as ProM's {@code a+start}, is kept
 * under that label.
 */
final class OccurrenceCounting {
  /** An activity's step, by the letters and digits of its word. */
  private record Step(String activity, String word) {}

  private final EventLog log;
  private final Map<String, Integer> activities = new LinkedHashMap<>();

  /** For each class of events, the activity that it counts for. */
  private final IntList counted = new IntArrayList();

  private final BitSet hasTransition = new BitSet();

  OccurrenceCounting(EventLog log, Collection<String> labels) {
    this.log = log;
    Map<Step, String> steps = new HashMap<>();
    for (String label : labels) {
      int plus = label.lastIndexOf('+');
      if (plus > 0) {
        String word = LifecyclePhase.fold(label.substring(plus + 1));
        steps.putIfAbsent(new Step(label.substring(0, plus).strip(), word), label);
      }
    }
    for (EventClass event : log.classes()) {
      Optional<String> own = labelOf(event, steps);
      hasTransition.set(counted.size(), own.isPresent());
      counted.add(
          (int) activities.computeIfAbsent(own.orElse(event.activity()), key -> activities.size()));
    }
  }

  private static Optional<String> labelOf(EventClass event, Map<Step, String> steps) {
    if (event.phase() == LifecyclePhase.COMPLETE) {
      return Optional.empty();
    }
    String label = steps.get(new Step(event.activity(), LifecyclePhase.fold(event.word())));
    return Optional.ofNullable(
        label == null && event.phase().starts()
            ? steps.get(new Step(event.activity(), "start"))
            : label);
  }

  EventLog occurrences() {
    Map<IntList, Variant> variants = new LinkedHashMap<>();
    for (Variant variant : log.variants()) {
      IntList trace = occurrences(variant.trace());
      variants.merge(trace, new Variant(trace, variant.cases(), variant.example()), Variant::plus);
    }
    return new EventLog(
        log.source(),
        activities.keySet().stream().map(EventClass::new).toList(),
        List.copyOf(variants.values()),
        log.classifiers());
  }

  private IntList occurrences(IntList events) {
    Set<String> described = new HashSet<>();
    events
        .intStream()
        .mapToObj(log.classes()::get)
        .filter(event -> event.phase() != LifecyclePhase.UNKNOWN)
        .forEach(event -> described.add(event.activity()));
    BitSet kept = new BitSet();
    Map<String, Deque<Integer>> underWay = new HashMap<>();
    Map<String, Integer> endedEarly = new HashMap<>();
    for (int i = 0; i < events.size(); i++) {
      EventClass event = log.classes().get(events.getInt(i));
      LifecyclePhase phase = event.phase();
      Deque<Integer> starts = underWay.computeIfAbsent(event.activity(), key -> new ArrayDeque<>());
      if (phase == LifecyclePhase.RUNNING && !starts.isEmpty()) {
        continue;
      }
      if (phase.starts()) {
        starts.add(i);
      } else if (phase.ends() && starts.poll() == null) {
        endedEarly.merge(event.activity(), 1, Integer::sum);
      }
      kept.set(
          i,
          hasTransition.get(events.getInt(i))
              || phase == LifecyclePhase.COMPLETE
              || phase == LifecyclePhase.UNRECOGNISED
              || (phase == LifecyclePhase.UNKNOWN && !described.contains(event.activity())));
    }
    // With coarse times a completion may stand before its own start.
    underWay.forEach(
        (activity, starts) ->
            starts.stream().skip(endedEarly.getOrDefault(activity, 0)).forEach(kept::set));
    return new IntImmutableList(kept.stream().map(i -> counted.getInt(events.getInt(i))).toArray());
  }
}
