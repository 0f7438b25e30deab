package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.NearestName;
import hornet.base.Remedy;
import hornet.base.SourcePosition;
import hornet.base.SourceText;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.QuotedExcerpts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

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
    int index =
        names.contains(name) ? names.indexOf(name) : fold(names).indexOf(LifecyclePhase.fold(name));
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
    return names.stream().map(LifecyclePhase::fold).toList();
  }

  boolean has(LogColumn column) {
    return columns.containsKey(column);
  }

  private long likelihood() {
    return ((long) columns.size() << Integer.SIZE) + names.size();
  }

  private CsvHeader checked(LogOptions options, SourceText source) {
    for (LogColumn column : LogColumn.values()) {
      check(column, options, source.at(line + 1, 1));
    }
    return this;
  }

  private void check(LogColumn column, LogOptions options, SourcePosition where) {
    for (int cell : columns.getOrDefault(column, List.of())) {
      if (Collections.frequency(names, names.get(cell)) > 1) {
        throw new BadInputException(
            where, "two columns are named " + QuotedExcerpts.quote(names.get(cell)));
      }
    }
    String among = " among " + QuotedExcerpts.quoteSome(names);
    if (!has(column) && options.isRequired(column)) {
      String given = options.keyOf(column);
      throw new BadInputException(
          where,
          "there is no column "
              + QuotedExcerpts.quote(given)
              + among
              + NearestName.suggestion(given, names));
    }
    if (!has(column) && (column == LogColumn.CASE || column == LogColumn.ACTIVITY)) {
      throw new BadInputException(
          where,
          "found no " + column.noun() + " column" + among,
          new Remedy("give {}", column.setting()));
    }
  }

  /** The cells that hold neither the case, the activity nor the time. */
  List<Integer> otherCells() {
    Set<Integer> taken = new HashSet<>();
    columns.forEach(
        (column, cells) -> taken.addAll(column == LogColumn.LIFECYCLE ? List.of() : cells));
    return IntStream.range(0, names.size()).filter(cell -> !taken.contains(cell)).boxed().toList();
  }
}
