package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.SourceText;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.jspecify.annotations.Nullable;

/**
 * A table's header: the first line that, with some delimiter, names a case and an activity column.
 *
 * @param line counted from 0
 * @param columns for each column that is there, its cells: one, or a date and a time of day
 */
record CsvHeader(
    int line, CSVFormat format, List<String> names, Map<LogColumn, List<Integer>> columns) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MOST_TITLE_LINES = 50;

  static CsvHeader find(String head, LogOptions options, SourceText source) {
    List<String> lines = head.lines().limit(MOST_TITLE_LINES).toList();
    CsvHeader best = null;
    for (int line = 0; line < lines.size(); line++) {
      for (char delimiter : DELIMITERS) {
        CsvHeader candidate = of(line, lines.get(line), delimiter, options);
        if (candidate.has(LogColumn.CASE) && candidate.has(LogColumn.ACTIVITY)) {
          return candidate.checked(options, source);
        }
        if (best == null || candidate.likelihood() > best.likelihood()) {
          best = candidate;
        }
      }
    }
    if (best == null || head.isBlank()) {
      throw new BadInputException(source.whole(), "the log is empty");
    }
    return best.checked(options, source);
  }

  private static CsvHeader of(int line, String text, char delimiter, LogOptions options) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setIgnoreEmptyLines(false)
            .get();
    List<String> names = cells(text, format);
    Map<LogColumn, List<Integer>> columns = new EnumMap<>(LogColumn.class);
    for (LogColumn column : LogColumn.values()) {
      String given = options.columns().get(column);
      (given == null ? usual(column, names) : named(LabelNormaliser.clean(given), names))
          .ifPresent(cells -> columns.put(column, cells));
    }
    columns.remove(
        LogColumn.LIFECYCLE, columns.get(LogColumn.ACTIVITY)); // "event type" may be either
    return new CsvHeader(line, format, names, columns);
  }

  private static List<String> cells(String line, CSVFormat format) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().flatMap(row -> row.stream()).map(LabelNormaliser::clean).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of(); // a title need not be CSV
    }
  }

  private static Optional<List<Integer>> named(String name, List<String> names) {
    int index = names.contains(name) ? names.indexOf(name) : fold(names).indexOf(fold(name));
    return index < 0 ? Optional.empty() : Optional.of(List.of(index));
  }

  private static Optional<List<Integer>> usual(LogColumn column, List<String> names) {
    List<String> folded = fold(names);
    return column.usualNames().stream()
        .filter(folded::contains)
        .findFirst()
        .map(
            name -> {
              String date = name.replaceFirst("time$", "date");
              return date.equals(name) || !folded.contains(date)
                  ? List.of(folded.indexOf(name))
                  : List.of(folded.indexOf(date), folded.indexOf(name));
            });
  }

  private static List<String> fold(List<String> names) {
    return names.stream().map(CsvHeader::fold).toList();
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  boolean has(LogColumn column) {
    return columns.containsKey(column);
  }

  private long likelihood() {
    return ((long) columns.size() << Integer.SIZE) + names.size();
  }

  private CsvHeader checked(LogOptions options, SourceText source) {
    for (LogColumn column : LogColumn.values()) {
      Optional<String> fault = fault(column, options.columns().get(column));
      if (fault.isPresent()) {
        throw new BadInputException(source.at(line + 1, 1), fault.get());
      }
    }
    return this;
  }

  private Optional<String> fault(LogColumn column, @Nullable String given) {
    List<Integer> cells = columns.get(column);
    if (cells != null) {
      return cells.stream()
          .map(names::get)
          .filter(name -> Collections.frequency(names, name) > 1)
          .findFirst()
          .map(name -> "two columns are named " + QuotedExcerpts.quote(name));
    }
    String among = " among " + QuotedExcerpts.quoteSome(names);
    if (given != null) {
      return Optional.of(
          "there is no column "
              + QuotedExcerpts.quote(given)
              + among
              + NearestName.suggestion(given, names));
    }
    return column == LogColumn.CASE || column == LogColumn.ACTIVITY
        ? Optional.of("found no " + column.noun() + " column" + among + "; give " + column.option())
        : Optional.empty();
  }
}
