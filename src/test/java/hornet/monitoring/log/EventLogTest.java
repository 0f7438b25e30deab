package hornet.monitoring.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.ProgressListener;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventLogTest {
  private static final Path XES = Path.of("src/test/resources/hornet/monitoring/small.xes");
  private static final String HEADER = "case,activity,time\n";

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private LogOptions options = LogOptions.DEFAULT;

  private List<String> traces(Path file) {
    EventLog log =
        EventLog.read(file, options, warnings::add, ProgressListener.SILENT).occurrences(List.of());
    return log.variants().stream()
        .map(v -> v.cases() + " " + v.trace().intStream().mapToObj(log.activities()::get).toList())
        .toList();
  }

  private List<String> traces(String csv) throws IOException {
    return traces(Files.writeString(folder.resolve("log.csv"), csv));
  }

  @Test
  void readsXesPlainAndGzipped() throws IOException {
    Path packed = folder.resolve("LOG.XES.GZ");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(XES, out);
    }
    assertThat(traces(XES))
        .containsExactly("1 [sign form, file]", "1 [sign form]", "1 []")
        .isEqualTo(traces(packed));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "case:concept:name,concept:name,time:timestamp\n1,b,2\n2,a,1\n1,a,1\n2,b,3",
        "\uFEFFCase ID;Activity;Complete Timestamp\r\n1;b;2,5\r\n2;a;1\r\n1;a;1\r\n2;b;3\r\n",
        "Export \"May\n\nsep=\t\ntime\tcase_id\tTask\n2\t1\tb\n\t\t\n1\t2\ta\n\n1\t1\ta\n3\t2\tb\n",
        "case,activity,time,note\n1 , \"b\",2,\"x,\ny\"\n2,a\u00A0,1\ncase,activity,time,note\n1,a,1,,\n2,b,3",
        "case|activity|date|time\r1|b|2024-01-02|8:00\r1|a|2024-01-01|9:00\r2|a|2024-01-01|7:00\r2|b|2024-01-01|10:00"
      })
  void readsTablesAsPeopleSaveThem(String csv) throws IOException {
    assertThat(traces(csv)).containsExactly("2 [a, b]");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-25T11:00:00+02:00      | 2024-03-25T09:30:00.000Z
          2024-03-25 09:00:00.1          | 2024-03-25 09:00:00.11
          2024-03-25 09:00:00 -0100      | 2024-03-25 05:01:00-05
          2024/3/9                       | 2024/3/10 0:00
          25/03/2024 9:00                | 01/04/2024 8:00
          3/25/24 12:30 AM               | 3/25/24 1:00 am
          12/25/2023 11:00 AM            | 1/2/2024 12:00 PM
          02.01.2024 09:00               | 01.02.2024 09:00
          31-Dec-99                      | 01-Jan-00
          March 9, 2024 at 1:05 PM       | 10th March 2024
          9. März 2024 13:05             | 1 avril 2024
          Mon Mar 25 10:00:00 CET 2024   | Mon, 25 Mar 2024 09:30:00 GMT
          20240325T090000Z               | 20240325T100000+0030
          999999999                      | 1711357200
          1711357200000000001            | 1711357200000000002
          45376.375                      | 45376.4
          """)
  void ordersEventsByTimeInAnySpelling(String earlier, String later) throws IOException {
    assertThat(traces(HEADER + "1,b,\"" + later + "\"\n1,a,\"" + earlier + "\""))
        .containsExactly("1 [a, b]");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Z", ".5", ".1234567891Z", "+01:00", ".25-03:30"})
  void theShortCutForIsoTimesAgrees(String ending) {
    String time = "2024-03-25T14:05:09" + ending;
    assertThat(IsoTimes.read(time)).contains(TimeSpellings.readAny(time));
  }

  @Test
  void refusesDatesThatLeaveTheOrderOpen() throws IOException {
    String csv = HEADER + "7,a,01/02/2024\n7,b,02/01/2024\n";
    assertThatThrownBy(() -> traces(csv))
        .hasMessageContainingAll(":2:", "'01/02/2024'", "day or the month", "date order dmy");
    assertThat(traces(csv + "8,c,13/01/2024")).startsWith("1 [b, a]");
    assertThat(traces(HEADER + "7,a,01/02/2024 9:00\n7,b,01/02/2024 8:00")).startsWith("1 [b, a]");
    assertThat(warnings).singleElement().asString().contains("same order either way");
    options = new LogOptions(Map.of(), Optional.of(DateOrder.MDY));
    assertThat(traces(csv)).containsExactly("1 [a, b]");
  }

  @Test
  void takesColumnsByOptionAndWarnsOfMissingTimes() throws IOException {
    options =
        new LogOptions(
            Map.of(LogColumn.CASE, "Akte", LogColumn.ACTIVITY, "schritt"), Optional.empty());
    assertThat(traces("case,Akte,Schritt\n1,x,b\n2,x,a")).containsExactly("1 [b, a]");
    assertThat(warnings).singleElement().asString().contains("order of the file");
    assertThatThrownBy(() -> traces("Akten,Schritt\n"))
        .hasMessageContaining("did you mean 'Akten'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                     | the log is empty
          case,activity                          | holds no events
          id;activity                            | found no case column among 'id', 'activity'
          case,activity,activity                 | two columns are named 'activity'
          case,activity~1,a~~1,b, c              | :4:1: error: this row has more cells
          case,activity~1,a~1,"b                 | :3:1: error: a quoted cell
          case,activity,time~1,a,1~1,b           | :3:1: error: this row has no time
          case,activity,time~1,a,2024-02-30      | '2024-02-30' is no valid time
          case,activity,time~1,a,1.7E+12         | '1.7E+12' is no valid time
          case,activity,time~1,a,1~1,b,2024-01-01 | mixes plain numbers with dates
          case,activity,time~1,a,13/1/24~1,b,1/13/24 | :3:1: error: the date '1/13/24' does not have
          <pnml/>                                | no XES log
          <log><trace><event/></trace></log>     | has no 'concept:name'
          """)
  void namesWhatIsWrong(String lines, String message) {
    assertThatThrownBy(() -> traces(lines.replace('~', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
