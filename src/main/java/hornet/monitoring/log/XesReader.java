package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.TextInput;
import hornet.load.io.XmlInput;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Streams an XES log, and holds one trace at a time. Nested attributes are passed over. */
final class XesReader extends DefaultHandler {
  private static final int TRACE = 2;
  private static final int EVENT = 3;
  private static final String BPAF_STATE = "lifecycle:state";

  private final XmlInput input;
  private final LogOptions options;
  private final TraceCollector cases;
  private final XesClassifiers classifiers = new XesClassifiers();
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Set<LogColumn> seen = EnumSet.noneOf(LogColumn.class);
  private final List<LogEvent> events = new ArrayList<>();
  private Optional<String> classifier = Optional.empty();
  private List<String> activityKeys = List.of();
  private boolean isRenamedByClassifier;
  private SourcePosition eventStart = SourcePosition.NONE;
  private String caseId = "";
  private int depth;
  private long traces;
  private boolean inTrace;
  private boolean inEvent;

  private XesReader(XmlInput input, LogOptions options, TraceCollector cases) {
    this.input = input;
    this.options = options;
    this.cases = cases;
  }

  /** Returns the names of the classifiers that would have given other activities. */
  static List<String> read(
      TextInput text, LogOptions options, TraceCollector cases, Consumer<Diagnostic> warnings) {
    XmlInput input = new XmlInput(text);
    XesReader reader = new XesReader(input, options, cases);
    String lifecycle = options.keyOf(LogColumn.LIFECYCLE);
    cases.expectLifecycleIn(
        options.isGiven(LogColumn.LIFECYCLE) ? List.of(lifecycle) : List.of(lifecycle, BPAF_STATE));
    input.parse(
        (root, attributes) -> {
          if (!root.equals("log")) {
            throw new BadInputException(
                input.position(), "this is no XES log: its root element is <" + root + ">");
          }
          return reader;
        });
    reader.finish(text.source().whole(), warnings);
    return reader.classifiers.otherThan(reader.activityKeys);
  }

  private void finish(SourcePosition log, Consumer<Diagnostic> warnings) {
    for (LogColumn column : LogColumn.values()) {
      if (options.isRequired(column) && !seen.contains(column)) {
        throw new BadInputException(
            log,
            "the log has no attribute " + QuotedExcerpts.quote(options.keyOf(column)),
            new Remedy("give another to {}", column.setting()));
      }
    }
    if (isRenamedByClassifier) {
      warnings.accept(
          Diagnostic.note(
              log,
              "activities are named by the log's classifier "
                  + QuotedExcerpts.quote(classifier.orElseThrow()),
              new Remedy(
                  "give {} for the events' names",
                  Setting.ACTIVITY_COLUMN,
                  LogColumn.ACTIVITY.xesKey())));
    }
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    depth++;
    if (depth == TRACE && name.equals("trace")) {
      inTrace = true;
      caseId = "number " + ++traces;
    } else if (depth == TRACE && name.equals("event")) {
      throw new BadInputException(input.position(), "this event belongs to no <trace>");
    } else if (depth == TRACE && name.equals("classifier")) {
      if (!"trace".equals(attributes.getValue("scope"))) {
        classifiers.declare(value(attributes, "name"), value(attributes, "keys"));
      }
    } else if (depth == EVENT && inTrace) {
      startInTrace(name, attributes);
    } else if (depth == EVENT + 1 && inEvent) {
      values.put(value(attributes, "key"), value(attributes, "value"));
    }
  }

  private void startInTrace(String name, Attributes attributes) {
    if (name.equals("event")) {
      inEvent = true;
      eventStart = input.position();
      values.clear();
    } else if (value(attributes, "key").equals(options.keyOf(LogColumn.CASE))) {
      caseId = LabelNormaliser.clean(value(attributes, "value"));
      seen.add(LogColumn.CASE);
    }
  }

  private static String value(Attributes attributes, String name) {
    return Objects.toString(attributes.getValue(name), "");
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (depth == EVENT && inEvent) {
      inEvent = false;
      events.add(event());
    } else if (depth == TRACE && inTrace) {
      inTrace = false;
      cases.add(caseId, events);
      events.clear();
    }
    depth--;
  }

  private LogEvent event() {
    String activity = activity();
    for (LogColumn column : List.of(LogColumn.TIME, LogColumn.LIFECYCLE)) {
      if (values.containsKey(options.keyOf(column))) {
        seen.add(column);
      }
    }
    String time = take(options.keyOf(LogColumn.TIME));
    values.forEach(cases::describeNext);
    return cases.event(eventStart, activity, time);
  }

  /** The values of several keys are joined as ProM joins them. */
  private String activity() {
    if (activityKeys.isEmpty()) {
      chooseActivityKeys();
    }
    String standard = values.getOrDefault(LogColumn.ACTIVITY.xesKey(), "");
    List<String> parts = new ArrayList<>();
    activityKeys.forEach(key -> parts.add(take(key)));
    if (parts.stream().allMatch(String::isEmpty)) {
      throw new BadInputException(
          eventStart,
          "this event has no " + QuotedExcerpts.quoteSome(activityKeys),
          new Remedy("{} names another key for the activity", Setting.ACTIVITY_COLUMN));
    }
    String activity = String.join("+", parts);
    isRenamedByClassifier |=
        classifier.isPresent() && !activity.equals(LabelNormaliser.clean(standard));
    return activity;
  }

  /** Writers do not always quote a key with spaces, nor keep the keys that they declare. */
  private void chooseActivityKeys() {
    String key = options.keyOf(LogColumn.ACTIVITY);
    if (!options.isGiven(LogColumn.ACTIVITY)) {
      classifier = classifiers.ofActivities().filter(name -> keysIn(name).isPresent());
    }
    activityKeys =
        classifier
            .or(() -> Optional.of(key).filter(name -> !values.containsKey(name)))
            .flatMap(this::keysIn)
            .orElse(List.of(key));
    seen.add(LogColumn.ACTIVITY);
  }

  /** A classifier's keys, if the current event has them. */
  private Optional<List<String>> keysIn(String name) {
    return classifiers
        .keysOf(name)
        .map(
            keys ->
                values.containsKey(String.join(" ", keys)) ? List.of(String.join(" ", keys)) : keys)
        .filter(values.keySet()::containsAll);
  }

  private String take(String key) {
    return LabelNormaliser.clean(Objects.toString(values.remove(key), ""));
  }
}
