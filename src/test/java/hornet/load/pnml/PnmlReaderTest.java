package hornet.load.pnml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.Multiset;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.load.NetFiles;
import hornet.load.gspn.LabelledNet;
import hornet.model.ModelNotation;
import hornet.model.NetToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PnmlReaderTest {
  private static final Path DIALECTS = Path.of("src/test/resources/hornet/load/pnml");

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private LabelledNet read(String content) throws IOException {
    String xml = "<pnml><net id='n'><page id='g'>" + content + "</page></net></pnml>";
    return NetFiles.read(
        Files.writeString(folder.resolve("n.pnml"), xml), Optional.empty(), warnings::add);
  }

  /** A place, a transition and an arc between them, each with an addition. */
  private LabelledNet read(String place, String transition, String arc) throws IOException {
    return read(
        "<place id='p'>%s</place><transition id='t'>%s</transition>".formatted(place, transition)
            + "<arc id='a' source='p' target='t'>%s</arc>".formatted(arc));
  }

  private NetToken onlyToken(Path file) {
    List<NetToken> tokens =
        ModelFiles.load(file, ModelOverrides.NONE, warnings::add).initialState().tokens().toList();
    assertThat(tokens).hasSize(1);
    return tokens.get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          prom.pnml    | start       | as 1   | { "sign form": start -> end; skip: start -> end; source start; sink end }
          pm4py.pnml   | i           | timing | { "sign form": i -> o rate 0.75; skip_1: i -> o rate 0.25; source i; sink o }
          woped.pnml   | i           |        | { stamp: m -> o; t1_op_1: i -> m rate 0.3; t1_op_2: i -> o rate 0.7; source i; sink o }
          pipe-old.xml | 2*up        | delays | { fail: up -> down rate 0.5; mend: 2*down -> 2*up rate 4 }
          tapaal.xml   | 3*stock     | timing | { sell: 2*stock -> 3*sold; source stock; sink sold }
          tina.pnml    | a + 2*key   | timing | { go: a + 2*key -> b + 2*key; source a; sink b }
          snakes.pnml  | a + 2*b     | as 1   | { t: a + 2*b -> c; sink c }
          renew.pnml   | 3*a + key   | as 1   | { go: 2*a + key -> key; source a }
          epnk.pnml    | a           | as 1   | { t1: a -> p2; source a; sink p2 }
          contest.pnml | 4*a         | as 1   | { t: 3*a -> b; places unused; source a; sink b }
          """)
  void readsEachDialectAndWritesItBack(String file, String marking, String warning, String drawing)
      throws IOException {
    NetToken token = onlyToken(DIALECTS.resolve(file));
    assertThat(token.net()).hasToString(drawing);
    assertThat(ModelNotation.marking(token.marking())).isEqualTo(marking);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).anyMatch(some -> some.message().contains(warning));
    }

    String written =
        PnmlWriter.write(NetFiles.read(DIALECTS.resolve(file), Optional.empty(), warnings::add));
    warnings.clear();
    assertThat(onlyToken(Files.writeString(folder.resolve("again.PNML"), written)))
        .isEqualTo(token);
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsPipe5WithANamedRate() {
    assertThat(onlyToken(DIALECTS.resolve("pipe-new.xml")).net())
        .hasToString("{ T0: 2*a -> b rate 3; T1: b -> 0 priority 1; source a }");
  }

  @Test
  void readsLabelsWithoutTheirText() throws IOException {
    LabelledNet net =
        read(
            "<initialMarking> 3 </initialMarking>",
            "<name>go</name>",
            "<inscription>2</inscription>");
    assertThat(net.initialMarking()).isEqualTo(Multiset.of("p", 3));
    assertThat(ModelNotation.transition(net.transitions().get(0).value()))
        .isEqualTo("go: 2*p -> 0");
  }

  @Test
  void takesOnlyANumberForAnUnknownToolsWeight() throws IOException {
    String addition = "<toolspecific tool='Pen'><weight>%s</weight></toolspecific>";
    assertThat(read("", addition.formatted("bold"), "").transitions().get(0).value().rate())
        .hasToString("1");
    assertThat(
            read("", addition.formatted("2"), "<inscription>0</inscription>")
                .transitions()
                .get(0)
                .value()
                .rate())
        .hasToString("2");
    assertThat(warnings)
        .map(Diagnostic::message)
        .anyMatch(text -> text.contains("'Pen'"))
        .anyMatch(text -> text.contains("<inscription> is 0"));
  }

  @Test
  void knowsSilentTransitionsAndFinalMarkings() {
    for (String file : List.of("prom.pnml", "pm4py.pnml")) {
      LabelledNet net = NetFiles.read(DIALECTS.resolve(file), Optional.empty(), warnings::add);
      assertThat(net.transitions())
          .map(LabelledNet.Transition::silent)
          .containsExactly(false, true);
      assertThat(net.finalMarkings()).containsExactly(Multiset.of(net.sink().orElseThrow()));
    }
    assertThat(warnings)
        .anyMatch(warning -> warning.message().startsWith("priorities are dropped"));
  }

  @Test
  void neverGivesTwoNodesOneName() throws IOException {
    String place = "<place id='%s'><name><text>%s</text></name></place>";
    LabelledNet net =
        read(
            place.formatted("a", "same")
                + place.formatted("b", " same\n")
                + place.formatted("c", "a")
                + place.formatted("d", "c")
                + place.formatted("e", "")
                + place.formatted("f", "unique"));
    assertThat(net.places())
        .map(LabelledNet.Place::name)
        .containsExactly("a", "b", "c", "d", "e", "unique");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""|""|<type><text>stopwatch</text></type>                     | stopwatch arcs
          ""|""|<inscription><inhibitor/></inscription>                 | inhibitor arcs
          ""|""|<inscription><variable>x</variable></inscription>       | colours
          ""|""|<inscription><value><object>1</object></value></inscription> | colours
          ""|""|<hlinscription><text>1'(x)</text></hlinscription>       | colours
          ""|""|<inscription><text>1.5</text></inscription>             | not a number of black tokens
          ""|""|<inscription><text>9999999999</text></inscription>      | passes the limit
          <type><text>Philosopher</text></type>|""|""                   | colours
          <initialMarking><value>Default,1,Red,1</value></initialMarking>|""|"" | colours
          <initialMarking><text>-1</text></initialMarking>|""|""        | not a number of black tokens
          ""|<condition><structure/></condition>|""                     | guards
          """)
  void refusesByName(String place, String transition, String arc, String name) {
    assertThatThrownBy(() -> read(place, transition, arc))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("n.pnml:1:", name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <place id='p'/><transition id='p'/>                             | two nodes have the id 'p'
          <place/>                                                        | has no id
          <toolspecific><:a/></toolspecific>                              | ':a' begins with a colon
          <toolspecific><a :b='1'/></toolspecific>                        | ':b' begins with a colon
          <place id='p'/><arc source='p' target='q'/>                     | 'q' is no place or transition
          <place id='p'/><arc source='p' target='p'/>                     | joins two places
          <transition id='t'/><referencePlace id='r' ref='r'/><arc source='r' target='t'/> | 'r' is no place
          <transportArc source='p' target='q'/>                           | transport arcs
          <transition id='t'/><referencePlace id='r' ref='t'/>            | <referencePlace> 'r' stands for the transition
          <place xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:nil='1'/> | <place> is marked as nil
          </page></net><net id='m'><page>                                 | several nets ('n', 'm')
          <place id='p'>                                                  | malformed XML
          """)
  void refusesABrokenNet(String content, String message) {
    assertThatThrownBy(() -> read(content)).hasMessageContaining(message);
  }

  @Test
  void warnsThatAFlatNetLosesItsMarkingDependentRates() throws IOException {
    String properties = "<property key='rate'>2/3</property><property key='times'>#p</property>";
    LabelledNet net = read("", "<toolspecific tool='Hornet'>" + properties + "</toolspecific>", "");
    assertThat(net.transitions().get(0).value().rate()).hasToString("2/3");
    assertThat(warnings).singleElement().asString().contains("only constant factors are kept");
  }

  @Test
  void refusesAWrittenNetWhoseWeightAloneWasEdited() throws IOException {
    String written =
        PnmlWriter.write(NetFiles.read(DIALECTS.resolve("pm4py.pnml"), Optional.empty(), w -> {}));
    Path edited = folder.resolve("edited.pnml");
    Files.writeString(edited, written.replace("weight\">0.75", "weight\">0.5"));
    assertThatThrownBy(() -> onlyToken(edited))
        .hasMessageContaining("has the weight '0.5' but the rate '0.75'");
  }

  @Test
  void keepsASubprocessThatIsNotDrawnYetAsATransition() throws IOException {
    LabelledNet net =
        read(
            "<place id='p'/><arc source='p' target='t'/><transition id='t'>"
                + "<toolspecific tool='WoPeD'><subprocess>true</subprocess></toolspecific>"
                + "</transition><page id='t'><net><place id='p'/></net></page>");
    assertThat(net.transitions())
        .map(t -> ModelNotation.transition(t.value()))
        .containsExactly("t: p -> 0");
  }

  @Test
  void warnsOfWhatItDoesNotKnow() throws IOException {
    read("", "<cooldown>3</cooldown><infiniteServer><value>true</value></infiniteServer>", "");
    assertThat(warnings)
        .map(Diagnostic::message)
        .containsExactly(
            "the element <cooldown> is not known and is ignored ('t')",
            "timing is dropped and only weights are kept, as rates ('t')");
  }
}
