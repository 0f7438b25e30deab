package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.ProgressListener;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.io.QuotedExcerpts;
import hornet.monitoring.log.EventLog.Variant;
import hornet.monitoring.log.LogEvent.Phase;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns the events that a reader finds into traces, and keeps each distinct trace once. */
final class TraceCollector {
  private static final int REPORT_EVERY = 1 << 16;

  private final SourceText source;
  private final DateOrderInference timeline;
  private final ProgressListener progress;
  private final Map<String, Integer> activities = new LinkedHashMap<>();
  private final Map<IntList, Variant> variants = new LinkedHashMap<>();
  private final List<String> untimed = new ArrayList<>();
  private long events;

  TraceCollector(SourceText source, LogOptions options, ProgressListener progress) {
    this.source = source;
    this.timeline = new DateOrderInference(options.dateOrder());
    this.progress = progress;
  }

  /** An event from cleaned cells, of which the last two may be empty. */
  LogEvent event(SourcePosition where, String activity, String lifecycle, String time) {
    if (++events % REPORT_EVERY == 0) {
      progress.report("reading", events, "events");
    }
    return new LogEvent(
        activities.computeIfAbsent(activity, name -> activities.size()),
        Phase.of(lifecycle),
        time.isEmpty() ? null : timeline.read(time, where));
  }

  void add(String id, List<LogEvent> found) {
    boolean timed = found.stream().allMatch(event -> event.time() != null);
    if (!timed) {
      untimed.add(id);
    }
    IntList trace = trace(timed ? timeline.sorted(id, found) : found);
    variants.merge(
        trace,
        new Variant(trace, 1, id),
        (known, next) -> new Variant(known.trace(), known.cases() + 1, known.example()));
  }

  /** An activity counts when it completes; one that starts and never ends counts at its start. */
  private static IntList trace(List<LogEvent> events) {
    Int2IntOpenHashMap unended = new Int2IntOpenHashMap(0);
    for (LogEvent event : events) {
      if (event.phase() != Phase.OTHER) {
        unended.addTo(event.activity(), event.phase() == Phase.START ? 1 : -1);
      }
    }
    IntList trace = new IntArrayList(events.size());
    for (int i = events.size() - 1; i >= 0; i--) {
      LogEvent event = events.get(i);
      if (event.phase() == Phase.COMPLETE
          || (event.phase() == Phase.START && unended.addTo(event.activity(), -1) > 0)) {
        trace.add(event.activity());
      }
    }
    Collections.reverse(trace);
    return new IntImmutableList(trace);
  }

  EventLog log(Consumer<Diagnostic> warnings) {
    if (events == 0) {
      throw new BadInputException(source.whole(), "the log holds no events");
    }
    timeline.tell(warnings);
    EventLog log =
        new EventLog(source, List.copyOf(activities.keySet()), List.copyOf(variants.values()));
    if (!untimed.isEmpty()) {
      String which =
          untimed.size() == log.cases() ? "" : " in the cases " + QuotedExcerpts.quoteSome(untimed);
      String message =
          "times are missing"
              + which
              + ", so events keep the order of the file; "
              + LogColumn.TIME.option()
              + " names where they are";
      warnings.accept(Diagnostic.warning(source.whole(), message));
    }
    return log;
  }
}
