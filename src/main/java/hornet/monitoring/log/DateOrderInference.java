package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Remedy;
import hornet.base.Setting;
import hornet.base.SourcePosition;
import hornet.load.io.QuotedExcerpts;
import hornet.monitoring.log.TimeSpellings.Form;
import hornet.monitoring.log.TimeSpellings.Reading;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The times of one log. Each date rules out the orders of day and month that it does not fit. Where
 * several orders remain and they disagree on the order of some case's events, the log is refused.
 */
final class DateOrderInference {
  private static final int LONGEST = 100;

  private record Sample(String text, SourcePosition position) {}

  private final boolean orderIsGiven;
  private final Set<DateOrder> orders;
  private final Set<Form> forms = EnumSet.noneOf(Form.class);
  private @Nullable Sample firstOpen;
  private @Nullable Sample firstZoned;
  private @Nullable Sample firstUnzoned;

  DateOrderInference(Optional<DateOrder> given) {
    orderIsGiven = given.isPresent();
    orders = given.map(EnumSet::of).orElse(EnumSet.allOf(DateOrder.class));
  }

  LogTimestamp read(String text, SourcePosition where) {
    Reading reading = spelling(text, where);
    Form form = reading.form();
    if (forms.add(form) && forms.size() > 1 && forms.contains(Form.NUMBER)) {
      throw new BadInputException(
          where, "the time " + QuotedExcerpts.quote(text) + " mixes plain numbers with dates");
    }
    if (reading.time().open()) {
      narrow(reading, new Sample(text, where));
    }
    if (reading.zoned() && firstZoned == null) {
      firstZoned = new Sample(text, where);
    } else if (!reading.zoned() && firstUnzoned == null) {
      firstUnzoned = new Sample(text, where);
    }
    return reading.time();
  }

  private static Reading spelling(String text, SourcePosition where) {
    try {
      if (text.length() > LONGEST) {
        throw new DateTimeException("too long");
      }
      Reading reading = TimeSpellings.read(text);
      if (!fits(reading.time(), DateOrder.DMY)
          && !fits(reading.time(), DateOrder.MDY)
          && !fits(reading.time(), DateOrder.YMD)) {
        throw new DateTimeException("no such day");
      }
      return reading;
    } catch (DateTimeException e) {
      throw new BadInputException(
          where,
          QuotedExcerpts.quote(text) + " is no valid time; write it as in 2024-03-25 14:05:00",
          new Remedy("{} names another column", Setting.TIME_COLUMN));
    }
  }

  private void narrow(Reading reading, Sample sample) {
    firstOpen = Objects.requireNonNullElse(firstOpen, sample);
    if (!orderIsGiven && reading.form() != Form.ANY_ORDER) {
      orders.remove(DateOrder.YMD);
    }
    orders.removeIf(order -> !fits(reading.time(), order));
    if (orders.isEmpty()) {
      String order = orderIsGiven ? "the given date order" : "the dates before it";
      throw new BadInputException(
          sample.position(),
          "the date "
              + QuotedExcerpts.quote(sample.text())
              + " does not have the order of day and month of "
              + order);
    }
  }

  private static boolean fits(LogTimestamp time, DateOrder order) {
    try {
      return time.date(order).getYear() > 0;
    } catch (DateTimeException e) {
      return false;
    }
  }

  /** The events, all of which have a time, earliest first. Equal times keep the file's order. */
  List<LogEvent> sorted(String caseId, List<LogEvent> events) {
    List<LogEvent> agreed = null;
    for (DateOrder order : plausibleOrders()) {
      List<LogEvent> sorted = new ArrayList<>(events);
      sorted.sort((a, b) -> timeOf(a).compareIn(order, timeOf(b)));
      if (agreed != null && !agreed.equals(sorted)) {
        Sample sample = Objects.requireNonNull(firstOpen);
        throw new BadInputException(
            sample.position(),
            ambiguity(sample)
                + ", and the order of events in case "
                + QuotedExcerpts.quote(caseId)
                + " depends on it",
            remedies());
      }
      agreed = sorted;
    }
    return Objects.requireNonNull(agreed);
  }

  private static LogTimestamp timeOf(LogEvent event) {
    return Objects.requireNonNull(event.time());
  }

  private Set<DateOrder> plausibleOrders() {
    if (firstOpen == null) {
      return Set.of(DateOrder.YMD);
    }
    boolean customary = !forms.contains(Form.YEAR_LAST) && !forms.contains(Form.ANY_ORDER);
    return customary && orders.contains(DateOrder.DMY) ? Set.of(DateOrder.DMY) : orders;
  }

  private String ambiguity(Sample sample) {
    return "dates such as "
        + QuotedExcerpts.quote(sample.text())
        + " are ambiguous: they do not show whether the day"
        + (orders.contains(DateOrder.YMD) ? ", the month or the year" : " or the month")
        + " comes first";
  }

  private Remedy[] remedies() {
    return orders.stream()
        .map(
            order ->
                new Remedy("give {}", Setting.DATE_ORDER, order.name().toLowerCase(Locale.ROOT)))
        .toArray(Remedy[]::new);
  }

  void tell(Consumer<Diagnostic> warnings) {
    if (firstOpen != null && plausibleOrders().size() > 1) {
      String message = ambiguity(firstOpen) + "; the events have the same order either way";
      warnings.accept(Diagnostic.note(firstOpen.position(), message));
    }
    if (firstZoned != null && firstUnzoned != null) {
      String message =
          QuotedExcerpts.quote(firstUnzoned.text())
              + " has no time zone, unlike "
              + QuotedExcerpts.quote(firstZoned.text())
              + "; such times are taken as UTC";
      warnings.accept(Diagnostic.warning(firstUnzoned.position(), message));
    }
  }
}
