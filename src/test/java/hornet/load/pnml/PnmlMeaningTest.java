package hornet.load.pnml;

import static hornet.testing.NetFileQuestions.aboutMarks;
import static hornet.testing.NetFileQuestions.ask;
import static hornet.testing.NetFileQuestions.importing;
import static hornet.testing.NetFileQuestions.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each tool's files give the chain that the tool means. The values are worked out by hand. */
class PnmlMeaningTest {
  @TempDir Path folder;

  private Path file(String netAttributes, String... parts) throws IOException {
    String xml =
        "<pnml><net id='n' %s>%s</net></pnml>".formatted(netAttributes, String.join("\n", parts));
    return Files.writeString(folder.resolve("net.pnml"), xml);
  }

  private static String label(String name, Object text) {
    return "<%s><text>%s</text></%1$s>".formatted(name, text);
  }

  private static String place(String id, Object tokens, String... more) {
    return "<place id='%s'>%s%s</place>"
        .formatted(id, label("initialMarking", tokens), String.join("", more));
  }

  private static String arc(String source, String target, String... more) {
    return "<arc source='%s' target='%s'>%s</arc>".formatted(source, target, String.join("", more));
  }

  /** A transition with an arc from each place in one list and to each in another. */
  private static String step(String from, String id, String to, String... more) {
    StringBuilder xml =
        new StringBuilder(
            "<transition id='%s'>%s</transition>".formatted(id, String.join("", more)));
    from.chars().forEach(place -> xml.append(arc(Character.toString(place), id)));
    to.chars().forEach(place -> xml.append(arc(id, Character.toString(place))));
    return xml.toString();
  }

  private static String timed(Object rate) {
    return label("rate", rate) + label("timed", true);
  }

  private static String immediate(int weight, int priority) {
    return label("rate", weight) + label("timed", false) + label("priority", priority);
  }

  /** In both spellings, and also after {@code convert}. */
  private void assertValue(Path file, String query, double expected) {
    assertThat(value(file, query)).isCloseTo(expected, within(1e-9));
    assertThat(value(file, aboutMarks(query))).isCloseTo(expected, within(1e-9));
    Path text = folder.resolve("converted.hornet");
    assertThat(Cli.run("convert", file, "-o", text).exit()).isZero();
    Cli asked = ask(text, query);
    assertThat(value(text, asked.exit() == 0 ? query : aboutMarks(query)))
        .isCloseTo(expected, within(1e-9));
  }

  private void assertValueAlsoImported(Path file, String query, double expected)
      throws IOException {
    assertValue(file, query, expected);
    assertThat(value(importing(file, ""), aboutMarks(query))).isCloseTo(expected, within(1e-9));
  }

  private void assertValueButNoImport(Path file, String query, double expected, String why)
      throws IOException {
    assertValue(file, query, expected);
    Cli imported = Cli.run("check", importing(file, ""));
    assertThat(imported.exit()).isEqualTo(2);
    assertThat(imported.err()).contains(why, "an object net cannot have");
  }

  @Test
  void immediateTransitionsGoFirstByPriorityAndWeight() throws IOException {
    Path file =
        file(
            "",
            place("a", 1),
            place("b", 0),
            place("c", 0),
            place("d", 0),
            step("a", "left", "b", immediate(1, 5)),
            step("a", "right", "c", immediate(2, 5)),
            step("a", "outranked", "d", immediate(9, 0)),
            step("a", "slow", "d", timed(50)),
            step("b", "back", "a", timed(1)),
            step("c", "again", "a", timed(4)));
    assertValueAlsoImported(file, "S=? [ count(b) == 1 ]", 2.0 / 3);
    assertThat(ask(file, "S=? [ true ]").err()).isEmpty();
    assertThat(Cli.run("explore", file).err()).contains("--time continuous");
  }

  @Test
  void anInfiniteServerMultipliesByTheEnablingDegree() throws IOException {
    Path file =
        file(
            "",
            place("a", 5),
            place("b", 0),
            step("aa", "t", "b", timed(3), label("infiniteServer", true)));
    assertValueAlsoImported(file, "P=? [ F<=0.5 count(b) > 0 ]", 1 - Math.exp(-3));
  }

  @Test
  void aCapacityAndAnInhibitorLimitWhatArrives() throws IOException {
    String leave = step("q", "leave", "", timed(2));
    Path capacity =
        file(
            "",
            place("q", 0, label("capacity", 2)),
            step("", "come", "q", timed(1)),
            leave,
            step("", "crowd", "qqq", timed(1)),
            step("q", "stay", "q", timed(1)));
    assertValueAlsoImported(capacity, "S=? [ count(q) == 2 ]", 1.0 / 7);
    String inhibitor = "<inhibitorArc source='q' target='come' weight='2'/>";
    assertValueAlsoImported(
        file("", place("q", 0), step("", "come", "q", timed(1)), leave, inhibitor),
        "S=? [ count(q) == 2 ]",
        1.0 / 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2*#(u)|true",
        "#( U ) * mu|true",
        "cap(d)*ceil(#(u,Default)-0.5)|false",
        "4 - 2*#(d)|false"
      })
  void aRateMayDependOnTheMarking(String rate, boolean isImportable) throws IOException {
    Path file =
        file(
            "",
            "<definition id='mu' expression='1+1'/>",
            place("u", "Default,2"),
            place("d", 0, label("capacity", 2)),
            step("u", "fail", "d", timed(rate)),
            step("d", "mend", "u", timed(1)));
    if (isImportable) {
      assertValueAlsoImported(file, "S=? [ count(d) == 0 ]", 1.0 / 13);
    } else {
      assertValueButNoImport(
          file, "S=? [ count(d) == 0 ]", 1.0 / 13, "a rate that depends on the marking");
    }
  }

  @Test
  void anArcMayDependOnTheMarkingOrReset() throws IOException {
    String fill = place("q", 0, label("capacity", 2)) + step("", "come", "q", timed(1));
    String flush = step("", "flush", "", timed(1));
    assertValueButNoImport(
        file(
            "", fill, flush, arc("q", "flush", label("inscription", "Default,#(q@Default),Red,0"))),
        "S=? [ count(q) == 1 ]",
        0.25,
        "an arc whose weight depends on the marking");
    assertValueButNoImport(
        file(
            "",
            fill,
            flush,
            arc("q", "flush", label("arctype", "reset")),
            arc("q", "flush", label("inscription", 2))),
        "S=? [ count(q) == 1 ]",
        1.0 / 3,
        "a reset arc");
  }

  private static String stochastic(String type, Object parameter) {
    return "<toolspecific tool='StochasticPetriNet'><property key='distributionType'>%s</property>"
            .formatted(type)
        + "<property key='distributionParameters'>%s</property></toolspecific>"
            .formatted(parameter);
  }

  private Path onAndOff(String ofNet, String on, String off) throws IOException {
    return file(
        "",
        ofNet,
        place("a", 1),
        place("b", 0),
        step("a", "off", "b", off),
        step("b", "on", "a", on));
  }

  @Test
  void promWritesTheMeanAndPm4pyTheRate() throws IOException {
    String query = "S=? [ count(a) == 1 ]";
    String on = stochastic("EXPONENTIAL", 1);
    String off = stochastic("EXPONENTIAL", 4);
    String prom =
        "<toolspecific tool='StochasticPetriNet'><property key='executionPolicy'>%s</property></toolspecific>";
    assertValueAlsoImported(onAndOff(prom.formatted("race (age memory)"), on, off), query, 0.8);
    assertValueAlsoImported(onAndOff("", on, off), query, 0.2);
    assertThat(ask(onAndOff("", on, off), query).err()).contains("does not say who wrote it");
    assertThat(ask(onAndOff(prom.formatted("global preselection"), on, off), query).err())
        .contains("preselection");
    Path general = onAndOff("", stochastic("UNIFORM", "1;2"), off);
    assertValueAlsoImported(general, query, 0.5);
    assertThat(ask(general, query).err()).contains("timing is dropped", "'UNIFORM'");
  }

  @Test
  void tapaalHasExponentialAndUrgentTransitions() throws IOException {
    Path file =
        file(
            "",
            place("a", 1),
            place("b", 0),
            place("c", 0),
            step("a", "go", "b")
                .replace("id='go'", "id='go' distribution='exponential' rate='2' weight='1.0'"),
            step("b", "seldom", "c")
                .replace(
                    "id='seldom'", "id='seldom' distribution='constant' value='0.0' weight='1'"),
            step("b", "often", "").replace("id='often'", "id='often' urgent='true' weight='3'"));
    assertValueAlsoImported(file, "P=? [ F<=1 count(c) == 1 ]", (1 - Math.exp(-2)) / 4);
  }

  private static String processing(int mean, int deviation) {
    return "<toolspecific tool='Yasper'/><toolspecific tool='Yasper'><processingTime>%s%s</processingTime></toolspecific>"
        .formatted(label("mean", mean), label("deviation", deviation));
  }

  @Test
  void yaspersXorTakesOneWayAndItsTimesAreMeans() throws IOException {
    String weights =
        "<toolspecific tool='Yasper'><connectionWeights><connectionWeight connection='c'>%s</connectionWeight></connectionWeights></toolspecific>"
            .formatted(label("weight", 3));
    Path file =
        file(
            "",
            place("a", 1),
            place("b", 0),
            place("c", 0),
            place("d", 0),
            place("e", 0),
            step("ae", "choose", "bc", label("type", "XOR"), weights),
            step("b", "long", "a", processing(6, 6)),
            step("c", "short", "e", processing(1, 1)));
    assertValueAlsoImported(file, "S=? [ count(b) == 1 ]", 2.0 / 3);
    assertThat(ask(file, "S=? [ true ]").err()).isEmpty();
    assertThat(ask(onAndOff("", processing(2, 1), processing(1, 1)), "S=? [ true ]").err())
        .contains("deviation is not its mean");
  }

  @Test
  void renewsBlackTokensAddUp() throws IOException {
    String ordinary = label("type", "ordinary");
    Path file =
        file(
            "type='RefNet'",
            place("a", "[]; []", label("initialMarking", "[]")),
            place("b", ""),
            place("k", "[]"),
            step("", "t", "b"),
            arc("a", "t", ordinary, label("inscription", "[];[]")),
            arc("t", "k", label("type", "both")));
    assertValueAlsoImported(file, "P=? [ F count(a) == 1 and count(b) == 1 and count(k) == 1 ]", 1);
    assertThat(ask(file, "S=? [ true ]").err()).contains("every rate is taken as 1");
    assertThat(Cli.run("check", file("type='RefNet'", place("a", 3))).err()).contains("colours");
    assertThat(
            Cli.run("check", file("type='RefNet'", step("", "t", "", label("uplink", ":go()"))))
                .err())
        .contains("<uplink>");
  }

  @Test
  void withoutATimedTransitionWeightsAreRates() throws IOException {
    assertValueAlsoImported(
        onAndOff("", immediate(3, 1), immediate(1, 1)), "S=? [ count(a) == 1 ]", 0.75);
  }

  @Test
  void aPlaceGoesByItsNameWhateverTheModelCallsItsOwn() throws IOException {
    Path file = file("", place("system", 2), place("z", 0), step("", "t", "z"), arc("system", "t"));
    assertThat(value(file, "P=? [ count(system) == 2 U count(sink) == 1 ]")).isEqualTo(1);
    assertThat(ask(file, "P=? [ F count(sistem) == 0 ]").err())
        .contains("no place 'sistem'", "'system'");
  }

  @Test
  void ratesRefusesWhatAPlainNetCannotKeep() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "case,activity,time\n1,t,1");
    String net = place("a", 1) + step("a", "t", "b", timed(2));
    assertThat(Cli.run("rates", file("", net, place("b", 0)), log).err())
        .contains("timing is dropped");
    assertThat(Cli.run("rates", file("", net, place("b", 0, label("capacity", 1))), log).err())
        .contains("error", "capacity");
    for (String part : List.of("priority 1", "servers 2", "unless b")) {
      Path model =
          Files.writeString(
              folder.resolve("m.hornet"), "kind K net N : K { t: a -> b " + part + " }");
      assertThat(Cli.run("rates", model, log).err()).contains("only for place/transition nets");
    }
  }
}
