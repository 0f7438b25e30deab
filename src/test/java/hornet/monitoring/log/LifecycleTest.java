package hornet.monitoring.log;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.Diagnostic;
import hornet.base.LimitException;
import hornet.base.ProgressListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each activity counts once, under the name that the net knows, however its steps are logged. */
class LifecycleTest {
  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private LogOptions options = LogOptions.DEFAULT;

  private EventLog read(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("log"), content);
    return EventLog.read(file, options, warnings::add, ProgressListener.SILENT);
  }

  private static String trace(EventLog events, String... labels) {
    EventLog log = events.occurrences(List.of(labels));
    return log.variants()
        .get(0)
        .trace()
        .intStream()
        .mapToObj(log.activities()::get)
        .collect(joining(" "));
  }

  /** One case, from events such as {@code a:start,a:complete}. */
  private EventLog csv(String column, String events) throws IOException {
    return read(
        Stream.of(events.split(",", -1))
            .map(event -> "1,0," + event.replace(':', ','))
            .collect(joining("\n", "case,time,activity," + column + "\n", "")));
  }

  private EventLog xes(String head, String key, String events) throws IOException {
    String event =
        "<event><string key='concept:name' value='%s'/><string key='%s' value='%s'/>"
            + "<date key='time:timestamp' value='2024-01-01'/></event>";
    return read(
        Stream.of(events.split(",", -1))
            .map(each -> each.split(":", -1))
            .map(parts -> event.formatted(parts[0], key, parts[1]))
            .collect(joining("", "<log>" + head + "<trace>", "</trace></log>")));
  }

  private void choose(LogColumn column, String name) {
    options = new LogOptions(Map.of(column, name), Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a:schedule,a:start,b:start,b:complete,a:complete,a:start,d:     | b a a d
          a:start,a:ate_abort,b:assign,b:withdraw,c:autoskip,d:complete   | d
          a:start,a:suspend,a:resume,a:unknown,a:COMPLETE,b:unknown       | a b
          a:complete,a:start,b:start,b:start,b:complete,b:complete        | a b b
          a:in progress,a:in progress,a:done,a:In Progress,a:Done         | a a
          a:Open.NotRunning.Assigned,a:Open.Running,a:Open.Running.Suspended,a:Open.Running.InProgress,a:Closed.Completed | a
          a:Open.Running,a:Closed.Cancelled.Error,b:Completed.Success     | b
          a:manual,b:automatic,a:manual                                   | a b a
          """)
  void countsEachOccurrenceOnce(String events, String counted) throws IOException {
    assertThat(trace(csv("lifecycle_id", events))).isEqualTo(counted);
    assertThat(trace(xes("", "lifecycle:transition", events))).isEqualTo(counted);
    assertThat(trace(xes("", "lifecycle:state", events))).isEqualTo(counted);
    assertThat(warnings).isEmpty();
  }

  @Test
  void findsTheColumnByItsValues() throws IOException {
    String events = "a:complete,b:start,b:complete";
    assertThat(trace(csv("status", events))).isEqualTo("a b");
    assertThat(trace(xes("", "status", events))).isEqualTo("a b");
    assertThat(trace(csv("event type,status", events.replace(":", ":task:")))).isEqualTo("a b");
    assertThat(warnings).hasSize(3).allMatch(note -> note.message().contains("'status' is taken"));
    choose(LogColumn.LIFECYCLE, LogOptions.NO_COLUMN);
    assertThat(trace(csv("status", events))).isEqualTo("a b b");
  }

  @Test
  void takesTheStateOfACaseForNoLifecycle() throws IOException {
    assertThat(trace(csv("status", "a:open,b:open,c:open,b:running,d:cancelled")))
        .isEqualTo("a b c b d");
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesTheWordsOfALifecycleThatItDoesNotKnow() throws IOException {
    String events = "a:fertig,b:begonnen,b:fertig";
    assertThatThrownBy(() -> csv("lifecycle", events))
        .hasMessageContainingAll("'lifecycle'", "'begonnen', 'fertig'");
    assertThat(trace(csv("Phase", events))).isEqualTo("a b b");
    assertThat(warnings).singleElement().asString().contains("'Phase'", "'begonnen', 'fertig'");
  }

  @Test
  void seesThatALogIsDoubledWithoutAnyColumn() throws IOException {
    assertThat(csv("note", "a:,b:,a:,b:").occurrences(List.of()).looksDoubled()).isTrue();
    assertThat(csv("note", "a:,b:,b:").occurrences(List.of()).looksDoubled()).isFalse();
  }

  @Test
  void keepsTheStepsThatHaveTransitionsOfTheirOwn() throws IOException {
    EventLog log = csv("lifecycle", "a:SCHEDULE,a:started,b:start,a:complete,b:complete,a:start");
    assertThat(trace(log, "a+schedule", "a + Start", "a+complete", "b"))
        .isEqualTo("a+schedule a + Start a b a + Start");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          step      | step lifecycle:transition | x y
          next step | 'next step'               | x y
          next step | next step                 | x y
          step      | concept:name step         | a+x a+y
          """)
  void namesActivitiesByTheClassifier(String key, String keys, String counted) throws IOException {
    String classifier = "<classifier name='Mine' keys=\"" + keys + "\"/>";
    assertThat(trace(xes(classifier, key, "a:x,a:y"))).isEqualTo(counted);
    assertThat(warnings).singleElement().asString().contains("classifier 'Mine'");
  }

  @Test
  void offersTheClassifiersThatItDoesNotFollow() throws IOException {
    String classifiers =
        "<classifier name='Who' keys='org:resource'/><classifier name='Name' keys='concept:name'/>";
    EventLog log = xes(classifiers, "org:resource", "a:x,b:y");
    assertThat(trace(log)).isEqualTo("a b");
    assertThat(log.classifiers()).containsExactly("Who");
    choose(LogColumn.ACTIVITY, "Who");
    assertThat(trace(xes(classifiers, "org:resource", "a:x,b:y"))).isEqualTo("x y");
    assertThat(warnings).isEmpty();
  }

  @Test
  void refusesALogThatGoesOnWithoutEvents() {
    String filler = "<a b='" + "c".repeat(1_000) + "'/>";
    assertThatThrownBy(() -> read("<log>" + filler.repeat(17_000) + "</log>"))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("from one event to the next");
  }
}
