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

  public LogOptions {
    columns = Map.copyOf(columns);
  }

  String keyOf(LogColumn column) {
    return columns.getOrDefault(column, column.xesKey());
  }
}
