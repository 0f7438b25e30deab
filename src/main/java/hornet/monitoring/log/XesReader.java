package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import hornet.load.io.TextInput;
import hornet.load.io.XmlInput;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Streams an XES log, and holds one trace at a time. Nested attributes are passed over. */
final class XesReader extends DefaultHandler {
  private static final int TRACE = 2;
  private static final int EVENT = 3;
  private static final List<LogColumn> OF_EVENTS =
      List.of(LogColumn.ACTIVITY, LogColumn.TIME, LogColumn.LIFECYCLE);

  private final XmlInput input;
  private final TraceCollector cases;
  private final Map<LogColumn, String> keys = new EnumMap<>(LogColumn.class);
  private final Map<LogColumn, String> values = new EnumMap<>(LogColumn.class);
  private final Set<LogColumn> seen = EnumSet.noneOf(LogColumn.class);
  private final List<LogEvent> events = new ArrayList<>();
  private SourcePosition eventStart = SourcePosition.NONE;
  private int depth;
  private long traces;
  private boolean inTrace;
  private boolean inEvent;

  private XesReader(XmlInput input, LogOptions options, TraceCollector cases) {
    this.input = input;
    this.cases = cases;
    for (LogColumn column : LogColumn.values()) {
      keys.put(column, options.keyOf(column));
    }
  }

  static void read(TextInput text, LogOptions options, TraceCollector cases) {
    XmlInput input = new XmlInput(text);
    XesReader reader = new XesReader(input, options, cases);
    input.parse(
        (root, attributes) -> {
          if (!root.equals("log")) {
            throw new BadInputException(
                input.position(), "this is no XES log: its root element is <" + root + ">");
          }
          return reader;
        });
    for (LogColumn column : LogColumn.values()) {
      if (options.columns().containsKey(column) && !reader.seen.contains(column)) {
        String key = QuotedExcerpts.quote(options.keyOf(column));
        throw new BadInputException(
            text.source().whole(), "the log has no attribute " + key + " for " + column.option());
      }
    }
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    depth++;
    if (depth == TRACE && name.equals("trace")) {
      inTrace = true;
      values.put(LogColumn.CASE, "number " + ++traces);
    } else if (depth == TRACE && name.equals("event")) {
      throw new BadInputException(input.position(), "this event belongs to no <trace>");
    } else if (depth == EVENT && inTrace && name.equals("event")) {
      inEvent = true;
      eventStart = input.position();
      OF_EVENTS.forEach(values::remove);
    } else if (depth == EVENT && inTrace) {
      take(LogColumn.CASE, attributes);
    } else if (depth == EVENT + 1 && inEvent) {
      for (LogColumn column : OF_EVENTS) {
        take(column, attributes);
      }
    }
  }

  private void take(LogColumn column, Attributes attributes) {
    if (keys.getOrDefault(column, "").equals(attributes.getValue("key"))) {
      values.put(column, LabelNormaliser.clean(Objects.toString(attributes.getValue("value"), "")));
      seen.add(column);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (depth == EVENT && inEvent) {
      inEvent = false;
      events.add(event());
    } else if (depth == TRACE && inTrace) {
      inTrace = false;
      cases.add(value(LogColumn.CASE), events);
      events.clear();
    }
    depth--;
  }

  private LogEvent event() {
    if (value(LogColumn.ACTIVITY).isEmpty()) {
      throw new BadInputException(
          eventStart,
          "this event has no '%s'; %s names another key for the activity"
              .formatted(keys.get(LogColumn.ACTIVITY), LogColumn.ACTIVITY.option()));
    }
    return cases.event(
        eventStart, value(LogColumn.ACTIVITY), value(LogColumn.LIFECYCLE), value(LogColumn.TIME));
  }

  private String value(LogColumn column) {
    return values.getOrDefault(column, "");
  }
}
