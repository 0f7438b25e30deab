package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.ProgressListener;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.TextInput;
import hornet.monitoring.log.EventLog.Variant;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Turns the events that a reader finds into traces, and keeps each distinct trace once. */
final class TraceCollector {
  private static final int REPORT_EVERY = 1 << 16;

  private final TextInput text;
  private final LogOptions options;
  private final DateOrderInference timeline;
  private final ProgressListener progress;
  private final EventDescriptions descriptions = new EventDescriptions();
  private final Map<IntList, Variant> variants = new LinkedHashMap<>();
  private final List<String> untimed = new ArrayList<>();
  private long events;

  TraceCollector(TextInput text, LogOptions options, ProgressListener progress) {
    this.text = text;
    this.options = options;
    this.timeline = new DateOrderInference(options.dateOrder());
    this.progress = progress;
    text.passEvent();
  }

  /** Says which columns have a name for a life cycle, the likeliest first. */
  void expectLifecycleIn(List<String> columns) {
    descriptions.expectLifecycleIn(columns, !options.isGiven(LogColumn.LIFECYCLE));
  }

  /** Takes one more value of the next event, which may be a step of a life cycle. */
  void describeNext(String column, String value) {
    if (descriptions.watches(column)) {
      descriptions.add(column, LabelNormaliser.clean(value));
    }
  }

  /** An event from cleaned cells. The time may be empty. */
  LogEvent event(SourcePosition where, String activity, String time) {
    text.passEvent();
    if (++events % REPORT_EVERY == 0) {
      progress.report("reading", events, "events");
    }
    return new LogEvent(
        descriptions.describe(activity), time.isEmpty() ? null : timeline.read(time, where));
  }

  void add(String id, List<LogEvent> found) {
    boolean timed = found.stream().allMatch(event -> event.time() != null);
    if (!timed) {
      untimed.add(id);
    }
    List<LogEvent> ordered = timed ? timeline.sorted(id, found) : found;
    IntList trace =
        new IntImmutableList(ordered.stream().mapToInt(LogEvent::description).toArray());
    variants.merge(trace, new Variant(trace, 1, id), Variant::plus);
  }

  EventLog log(List<String> classifiers, Consumer<Diagnostic> warnings) {
    SourceText source = text.source();
    if (events == 0) {
      throw new BadInputException(source.whole(), "the log holds no events");
    }
    timeline.tell(warnings);
    List<EventClass> classes =
        LifecycleSearch.classes(descriptions, variants.values(), source.whole(), warnings);
    EventLog log = new EventLog(source, classes, List.copyOf(variants.values()), classifiers);
    if (!untimed.isEmpty()) {
      String which =
          untimed.size() == log.cases() ? "" : " in the cases " + QuotedExcerpts.quoteSome(untimed);
      warnings.accept(
          Diagnostic.warning(
              source.whole(),
              "times are missing" + which + ", so events keep the order of the file",
              new Remedy("{} names where they are", Setting.TIME_COLUMN)));
    }
    return log;
  }
}
