package hornet.monitoring.log;

import hornet.base.BadInputException;
import hornet.base.SourcePosition;
import hornet.load.io.LabelNormaliser;
import hornet.load.io.TextInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads a table with one event a row. Rows come in any order, so all events are held, compactly.
 */
final class CsvReader {
  private static final Pattern LINE = Pattern.compile("[^\r\n]*(?:\r\n?|\n|$)");

  private final TextInput text;
  private final CsvHeader header;
  private final TraceCollector cases;
  private final Map<String, List<LogEvent>> events = new LinkedHashMap<>();
  private final List<Integer> otherCells;
  private int line;

  private CsvReader(TextInput text, CsvHeader header, TraceCollector cases) {
    this.text = text;
    this.header = header;
    this.cases = cases;
    otherCells = header.otherCells();
    cases.expectLifecycleIn(
        header.columns().getOrDefault(LogColumn.LIFECYCLE, List.of()).stream()
            .map(header.names()::get)
            .toList());
  }

  static void read(TextInput text, LogOptions options, TraceCollector cases) {
    CsvHeader header = CsvHeader.find(text.head(), options, text.source());
    int start = LINE.matcher(text.head()).results().toList().get(header.line()).start();
    text.replaceHead(text.head().substring(start));
    CsvReader reader = new CsvReader(text, header, cases);
    reader.readRows();
    reader.events.forEach(cases::add);
  }

  private void readRows() {
    line = header.line() + 1;
    try (CSVParser parser = CSVParser.parse(text, header.format())) {
      for (CSVRecord row : parser) {

        if (!isBlankFrom(0, row) && !isHeader(row)) {
          add(row);
        }
        line = Math.toIntExact(header.line() + parser.getCurrentLineNumber() + 1);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          position(), "a quoted cell in this row does not end with its closing quotation mark");
    }
  }

  private static boolean isBlankFrom(int first, CSVRecord row) {
    for (int i = first; i < row.size(); i++) {
      if (!LabelNormaliser.clean(row.get(i)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The header stands again wherever two files were joined. */
  private boolean isHeader(CSVRecord row) {
    for (int i = 0; i < header.names().size(); i++) {
      if (!cell(row, i).equals(header.names().get(i))) {
        return false;
      }
    }
    return true;
  }

  private void add(CSVRecord row) {
    if (!isBlankFrom(header.names().size(), row)) {
      throw new BadInputException(
          position(),
          "this row has more cells than the header; put a cell that holds '%s' in double quotes"
              .formatted(header.format().getDelimiterString()));
    }
    String id = required(row, LogColumn.CASE);
    String activity = required(row, LogColumn.ACTIVITY);
    String time = header.has(LogColumn.TIME) ? required(row, LogColumn.TIME) : "";
    for (int cell : otherCells) {
      cases.describeNext(header.names().get(cell), cell < row.size() ? row.get(cell) : "");
    }
    events
        .computeIfAbsent(id, key -> new ArrayList<>())
        .add(cases.event(position(), activity, time));
  }

  private String required(CSVRecord row, LogColumn column) {
    String value = value(row, column);
    if (value.isEmpty()) {
      throw new BadInputException(position(), "this row has no " + column.noun());
    }
    return value;
  }

  private String value(CSVRecord row, LogColumn column) {
    List<Integer> cells = header.columns().getOrDefault(column, List.of());
    return switch (cells.size()) {
      case 0 -> "";
      case 1 -> cell(row, cells.get(0));
      default -> dateAndTime(cell(row, cells.get(0)), cell(row, cells.get(1)));
    };
  }

  private static String dateAndTime(String date, String time) {
    boolean onlyTimeOfDay = time.indexOf(':') == 1 || time.indexOf(':') == 2;
    return onlyTimeOfDay ? date + " " + time : time;
  }

  private static String cell(CSVRecord row, int index) {
    return index < row.size() ? LabelNormaliser.clean(row.get(index)) : "";
  }

  private SourcePosition position() {
    return text.source().at(line, 1);
  }
}
