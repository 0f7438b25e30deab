package hornet.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RateEstimatorTest {
  @TempDir Path folder;

  /** Runs {@code rates} on a net's body and on traces such as {@code "3 a b, 1 a c"}. */
  private Cli rates(String body, String traces, String... options) throws IOException {
    StringBuilder csv = new StringBuilder("case,activity,time\n");
    int id = 0;
    for (String trace : traces.split(", ")) {
      String[] words = trace.split(" ");
      for (int copy = 0; copy < Integer.parseInt(words[0]); copy++, id++) {
        for (int i = 1; i < words.length; i++) {
          csv.append(id + "," + words[i] + "," + i + "\n");
        }
      }
    }
    Path net = Files.writeString(folder.resolve("net.hornet"), "kind K net N : K {" + body + "}");
    Path log = Files.writeString(folder.resolve("log.csv"), csv);
    Stream<Object> fixed = Stream.of("rates", net, log, "--json", "-o", rated());
    return Cli.run(Stream.concat(fixed, Stream.of(options)).toArray());
  }

  private Path rated() {
    return folder.resolve("rated.pnml");
  }

  private static List<String> fractions(Cli run) {
    List<String> rates = new ArrayList<>();
    for (JsonNode transition : run.json().get("transitions")) {
      rates.add(transition.get("name").asText() + " " + transition.get("fraction").asText());
    }
    return rates;
  }

  /** How likely the written net is to mark the place, by the engine and its solver. */
  private double chanceOf(String place) {
    String query = "P=? [F count(x in Net: marks(x, " + place + ") > 0) == 1]";
    JsonNode results = Cli.run("analyse", rated(), "--property", query, "--json").json();
    return results.get("results").get(query).get("value").asDouble();
  }

  @Test
  void concurrencyDoesNotShiftAFreeChoice() throws IOException {
    Cli run =
        rates(
            "tau: i -> p + q  a: p -> x  b: p -> r  tau2: x -> r  c: q -> s  d: r + s -> o",
            "1 a c d, 2 c a d, 1 b c d");
    assertThat(fractions(run)).containsExactly("a 3/4", "b 1/4", "c 1", "d 1", "tau 1", "tau2 1");
    assertThat(chanceOf("x")).isCloseTo(0.75, within(1e-9));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aLaterEventDecidesAnEarlierSilentChoice() throws IOException {
    Cli run =
        rates(
            "left: i -> p  right: i -> q  a: p -> r  a: q -> s  b: r -> o  c: s -> o",
            "1 a b, 4 a c",
            "--silent=left",
            "--silent=right");
    assertThat(fractions(run)).contains("left 1/5", "right 4/5");
  }

  @Test
  void countsSilentLoopsAndSkipsAtTheEnd() throws IOException {
    Cli run =
        rates(
            "s: i -> p  a: p -> q  tau_again: q -> p  b: q -> o  tau_skip: q -> o",
            "1 s a a a b, 2 s a");
    assertThat(fractions(run)).contains("tau_again 2/5", "b 1/5", "tau_skip 2/5");
  }

  @Test
  void knowsPromsLabelsForStartAndCompletion() throws IOException {
    String net = "\"a+start\": i -> p  \"a+complete\": p -> o  b: i -> o";
    assertThat(fractions(rates(net, "1 a, 2 b"))).contains("a+start 1/3", "b 2/3");
  }

  /** After {@code x} there is also {@code c}, which competes with {@code a} and {@code b}. */
  private static final String UNFREE =
      "source i  sink o  x: i -> p + k  y: i -> p  a: p -> o + A  b: p -> o  c: p + k -> o + C";

  @Test
  void weighsAChoiceThatIsNotFreeByWhatWasEnabled() throws IOException {
    Cli run = rates(UNFREE, "1 x a, 2 x b, 3 x c, 10 y a, 20 y b");
    assertThat(fractions(run)).contains("a 1/6", "b 1/3", "c 1/2");
    assertThat(chanceOf("C")).isCloseTo(3.0 / 36, within(1e-9));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void saysWhereNoRatesFitEverySituationAndKeepsTheTotals() throws IOException {
    Cli run =
        rates(
            "source i  sink o  x: i -> p + k + l  y: i -> p + k  z: i -> p + l"
                + "  a: p + k -> o + A  b: p + l -> o  c: p -> o",
            "9 x a, 1 x b, 1 y a, 9 y c, 9 z b, 1 z c");
    assertThat(run.err()).contains("no rates reproduce the choice among 'a', 'b', 'c' in every");
    assertThat(chanceOf("A")).isCloseTo(1.0 / 3, within(1e-6));
  }

  @Test
  void fitsARaceWithAConcurrentStep() throws IOException {
    String net = "source i  sink o  s: i -> p + q  a: p -> o  c: q -> r  b: p + r -> o + B";
    Cli run = rates(net, "1 s a c, 3 s c a, 6 s c b");
    assertThat(chanceOf("B")).isCloseTo(0.6, within(1e-6));
    assertThat(run.err()).contains("fitted to how often each fires");

    rates(net, "1 s a c, 9 s b", "--silent=c", "--skip-unknown");
    assertThat(chanceOf("B")).isCloseTo(0.9, within(1e-6));
  }

  @Test
  void saysWhenTheNetCannotHoldTheLogsDependencies() throws IOException {
    Cli run =
        rates(
            "s: i -> p + q  a: p -> pa  b: p -> pb  c: q -> qc  d: q -> qd"
                + "  e: pa + qc -> o  f: pb + qd -> o",
            "1 s a c e, 1 s b d f");
    assertThat(run.err()).contains("'e' fires 0.5 times per case in it, but 0.25 times");
  }

  @Test
  void saysWhenCasesEndWhereTheNetGoesOn() throws IOException {
    Cli run = rates("source i  sink o  a: i -> o  b: o -> i", "1 a, 1 a b a");
    assertThat(run.err()).contains("cases end where 'b' can still fire");
  }

  @Test
  void saysWhenTheLogCannotTellTwoRunsApart() throws IOException {
    Cli run = rates("s: i -> p  tau_1: p -> o  tau_2: p -> o", "2 s");
    assertThat(run.err()).contains("equally short runs for 2 traces");
  }

  @Test
  void reportsWhatDoesNotFit() throws IOException {
    String net = "a: i -> p  pay: p -> o  b: p -> q  c: q -> o rate 7";
    String log = "2 a pay, 1 a Pay, 3 a pay pay, 4 a, 1 a call pay";
    Cli run = rates(net, log);
    assertThat(run.json().get("traces").asInt()).isEqualTo(11);
    assertThat(run.json().get("fitting").asInt()).isEqualTo(2);
    assertThat(run.json().get("unknown")).hasToString("{\"Pay\":1,\"call\":1}");
    assertThat(fractions(run)).containsExactly("a 1", "b 0", "c 7", "pay 1");
    assertThat(run.err())
        .contains(
            "did you mean 'pay'",
            "3 traces with an activity that the net does not allow",
            "case '3', where activity 3 is 'pay'",
            "4 traces ending before the net does",
            "rate 0: 'b'",
            "left at the net's rates: 'c'");
    assertThat(rates(net, log, "--skip-unknown").json().get("fitting").asInt()).isEqualTo(3);
  }

  @Test
  void writesNothingIfNothingFits() throws IOException {
    Cli run = rates("a: i -> p  b: p -> o", "1 b");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no trace fits", "never names 'a'");
    assertThat(rated()).doesNotExist();
  }

  @Test
  void doesNotTryConcurrentSkipsInEveryOrder() throws IOException {
    StringBuilder net = new StringBuilder();
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      net.append("a#: p# -> q#  tau#: p# -> q#  ".replace("#", "" + i));
      before.add("p" + i);
      after.add("q" + i);
    }
    net.append("s: i -> " + String.join("+", before) + "  e: " + String.join("+", after) + " -> o");
    assertThat(fractions(rates(net.toString(), "1 s a7 a3 e, 2 s a3 e")))
        .contains("a3 1", "a7 1/3", "tau7 2/3", "tau39 1");
  }

  @Test
  void stopsAtSilentTransitionsThatMakeMarksWithoutEnd() throws IOException {
    Cli run = rates("source i  sink o  tau: i -> i + p  a: i -> o", "1 a");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("without end");
  }
}
