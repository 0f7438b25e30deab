package hornet.monitoring.log;

import java.util.Map;
import java.util.Optional;

/**
 * What a log cannot always tell by itself.
 *
 * @param columns the CSV columns, or XES keys, that are not to be found by their usual names
 */
public record LogOptions(Map<LogColumn, String> columns, Optional<DateOrder> dateOrder) {
  public static final LogOptions DEFAULT = new LogOptions(Map.of(), Optional.empty());

  /** In place of the life cycle's column, this says that every event is to count. */
  public static final String NO_COLUMN = "none";

  public LogOptions {
    columns = Map.copyOf(columns);
  }

  boolean isGiven(LogColumn column) {
    return columns.containsKey(column);
  }

  /** Whether the log must have a column of the given name. */
  boolean isRequired(LogColumn column) {
    return isGiven(column) && !(column == LogColumn.LIFECYCLE && keyOf(column).equals(NO_COLUMN));
  }

  String keyOf(LogColumn column) {
    return columns.getOrDefault(column, column.xesKey());
  }
}
