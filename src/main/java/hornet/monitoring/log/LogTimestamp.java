package hornet.monitoring.log;

import java.time.DateTimeException;
import java.time.LocalDate;

/**
 * A time whose date may not be readable until the whole log has shown its order of day and month.
 *
 * @param open whether the three numbers stand as they were written, else as year, month and day
 * @param seconds since that day's midnight in UTC
 */
record LogTimestamp(int first, int second, int third, boolean open, long seconds, int nanos) {
  private static final int SECONDS_PER_DAY = 86_400;

  /** Two-digit years from this one on lie in the 20th century, as in POSIX. */
  private static final int PIVOT = 69;

  /** Throws {@link DateTimeException} if there is no such day. */
  LocalDate date(DateOrder order) {
    return switch (open ? order : DateOrder.YMD) {
      case DMY -> LocalDate.of(year(third), second, first);
      case MDY -> LocalDate.of(year(third), first, second);
      case YMD -> LocalDate.of(year(first), second, third);
    };
  }

  private static int year(int written) {
    return written >= 100 ? written : written + (written >= PIVOT ? 1900 : 2000);
  }

  /** Negative if this is the earlier time, with both dates read in the given order. */
  int compareIn(DateOrder order, LogTimestamp other) {
    int bySecond = Long.compare(epochSecond(order), other.epochSecond(order));
    return bySecond != 0 ? bySecond : Integer.compare(nanos, other.nanos);
  }

  private long epochSecond(DateOrder order) {
    return date(order).toEpochDay() * SECONDS_PER_DAY + seconds;
  }
}
