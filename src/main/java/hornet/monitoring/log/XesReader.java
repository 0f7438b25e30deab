package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.Position;
import hornet.load.io.Labels;
import hornet.load.io.TextInput;
import hornet.load.io.Words;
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
  private static final List<Column> OF_EVENTS =
      List.of(Column.ACTIVITY, Column.TIME, Column.LIFECYCLE);

  private final XmlInput input;
  private final Cases cases;
  private final Map<Column, String> keys = new EnumMap<>(Column.class);
  private final Map<Column, String> values = new EnumMap<>(Column.class);
  private final Set<Column> seen = EnumSet.noneOf(Column.class);
  private final List<Event> events = new ArrayList<>();
  private Position eventStart = Position.NONE;
  private int depth;
  private long traces;
  private boolean inTrace;
  private boolean inEvent;

  private XesReader(XmlInput input, LogOptions options, Cases cases) {
    this.input = input;
    this.cases = cases;
    for (Column column : Column.values()) {
      keys.put(column, options.keyOf(column));
    }
  }

  static void read(TextInput text, LogOptions options, Cases cases) {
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
    for (Column column : Column.values()) {
      if (options.columns().containsKey(column) && !reader.seen.contains(column)) {
        String key = Words.quote(options.keyOf(column));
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
      values.put(Column.CASE, "number " + ++traces);
    } else if (depth == TRACE && name.equals("event")) {
      throw new BadInputException(input.position(), "this event belongs to no <trace>");
    } else if (depth == EVENT && inTrace && name.equals("event")) {
      inEvent = true;
      eventStart = input.position();
      OF_EVENTS.forEach(values::remove);
    } else if (depth == EVENT && inTrace) {
      take(Column.CASE, attributes);
    } else if (depth == EVENT + 1 && inEvent) {
      for (Column column : OF_EVENTS) {
        take(column, attributes);
      }
    }
  }

  private void take(Column column, Attributes attributes) {
    if (keys.getOrDefault(column, "").equals(attributes.getValue("key"))) {
      values.put(column, Labels.clean(Objects.toString(attributes.getValue("value"), "")));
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
      cases.add(value(Column.CASE), events);
      events.clear();
    }
    depth--;
  }

  private Event event() {
    if (value(Column.ACTIVITY).isEmpty()) {
      throw new BadInputException(
          eventStart,
          "this event has no '%s'; %s names another key for the activity"
              .formatted(keys.get(Column.ACTIVITY), Column.ACTIVITY.option()));
    }
    return cases.event(
        eventStart, value(Column.ACTIVITY), value(Column.LIFECYCLE), value(Column.TIME));
  }

  private String value(Column column) {
    return values.getOrDefault(column, "");
  }
}
