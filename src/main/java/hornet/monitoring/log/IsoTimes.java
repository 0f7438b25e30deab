package hornet.monitoring.log;

import hornet.monitoring.log.TimeSpellings.Form;
import hornet.monitoring.log.TimeSpellings.Reading;
import java.time.LocalTime;
import java.util.Optional;

/**
 * A short cut for {@code 2024-03-25T14:05:00.123+01:00}, the spelling of nearly every large log. It
 * gives what {@link TimeSpellings#readAny} gives, without a regular expression . It earns its keep:
 * without it, estimating rates from a large CSV log takes more than half again as long.
 */
final class IsoTimes {
  private static final String DATE = "0000-00-00";
  private static final String CLOCK = "00:00:00";
  private static final String OFFSET = "00:00";
  private static final int CLOCK_START = DATE.length() + 1;

  private IsoTimes() {}

  static Optional<Reading> read(String text) {
    if (!has(text, 0, DATE)
        || !has(text, CLOCK_START, CLOCK)
        || "T ".indexOf(text.charAt(DATE.length())) < 0
        || pair(text, CLOCK_START) > 23) {
      return Optional.empty();
    }
    int end = CLOCK_START + CLOCK.length();
    int nanos = 0;
    if (has(text, end, ".0")) {
      int unit = 100_000_000;
      for (end++; has(text, end, "0"); end++, unit /= 10) {
        nanos += unit * (text.charAt(end) - '0');
      }
    }
    int east = 0;
    if (text.length() == end + 1 + OFFSET.length()
        && "+-".indexOf(text.charAt(end)) >= 0
        && has(text, end + 1, OFFSET)) {
      east = 3600 * pair(text, end + 1) + 60 * pair(text, end + 4);
      east = text.charAt(end) == '-' ? -east : east;
    } else if (text.length() != end + (text.endsWith("Z") ? 1 : 0)) {
      return Optional.empty();
    }
    return Optional.of(new Reading(time(text, east, nanos), Form.CLEAR, end < text.length()));
  }

  private static LogTimestamp time(String text, int east, int nanos) {
    int year = 100 * pair(text, 0) + pair(text, 2);
    int seconds = LocalTime.of(pair(text, 11), pair(text, 14), pair(text, 17)).toSecondOfDay();
    return new LogTimestamp(
        year, pair(text, 5), pair(text, 8), false, (long) seconds - east, nanos);
  }

  /** Whether the shape stands at the index, with any digit for each of its zeros. */
  private static boolean has(String text, int index, String shape) {
    if (index + shape.length() > text.length()) {
      return false;
    }
    for (int i = 0; i < shape.length(); i++) {
      char c = text.charAt(index + i);
      if (shape.charAt(i) == '0' ? c < '0' || c > '9' : c != shape.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private static int pair(String text, int index) {
    return 10 * (text.charAt(index) - '0') + text.charAt(index + 1) - '0';
  }
}
