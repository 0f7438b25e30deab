package hornet.backend.greatspn.net;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.base.OutputFile;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.model.Model;
import hornet.template.Templates;
import hornet.testing.Cli;
import hornet.testing.Models;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class GreatSpnExportTest {
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void namesStayTextAndNeverCollide(boolean isColoured) throws Exception {
    Model model =
        Models.parse(
            """
            kind S  net "--> <x> & $y" : S { "#end": "é" -> e   "|256": e -> "é" }
            place All, "a b", a_b, overflow : S
            transition t { in All: x  out "a b": x }
            transition "t " { in "a b": x  out a_b: x }
            transition flush { in a_b: x  out overflow: x }
            init All: "--> <x> & $y"[e]
            """);
    List<String> files = files(model, isColoured);
    assertThat(nodes(files.get(0)))
        .extracting(node -> node.getAttribute("name"))
        .hasSizeGreaterThan(8)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[A-Za-z]\\w*"))
        .doesNotContain("All", "S", "flush", "overflow");
    assertThat(files.get(1)).contains("$y").matches("\\p{ASCII}*");
    assertThat(files.get(1).lines().filter(line -> line.startsWith("|")))
        .containsExactly("|0|", "|");
  }

  @ParameterizedTest
  @CsvSource({"kanban, cards=20", "fleet, robots=50", "adaptive-orders, gamma=0.6"})
  void eachNodeHasRoomOfItsOwn(String example, String constant) throws Exception {
    List<Element> nodes = nodes(files(Models.example(example, constant), false).get(0));
    for (Element a : nodes) {
      assertThat(nodes).filteredOn(b -> apart(a, b, "x") < 2 && apart(a, b, "y") < 1.4).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"kanban, cards=20", "fleet, robots=50"})
  void theSizeFollowsTheNetsAndNotTheStates(String example, String constant) {
    assertThat(files(Models.example(example, constant), false)).allMatch(f -> f.length() < 20_000);
    assertThat(warnings).isEmpty();
  }

  @Test
  void labelsAndRewardsAreMeasuresThatTheTruncatedStateDoesNotEarn() {
    Model model =
        Models.parse(
            """
            place a  transition t { out a  reward r = -1/4 }  bound count(a) <= 2
            label empty = count(a) == 0   reward r = count(a) / 2 + 3
            """);
    assertThat(files(model, false).get(2))
        .contains("|label_empty 0.0 0.0 : P{#truncated==0 && (#a<=0)};")
        .contains("0.5 E{#a} + E{If[#truncated==0,3,0]} - 0.25 X{t} - 0.25 X{t_cut};");
  }

  @Test
  void aMeasureThatCouldOverflowIsLeftOutWithAWarning() {
    Model model =
        Models.parse(
            "place a, b  transition t { in a out b }  init a: 200  reward r = count(a)^3 * count(b)^2");
    assertThat(files(model, false).get(2)).doesNotContain("reward_r");
    assertThat(warnings).singleElement().asString().contains("the reward r", "32 bits");
  }

  @Test
  void aRateWithManyDigitsIsAParameterButNeverThe510th() {
    Model model =
        Models.parse(
            "place a  transition t { for n in 1..520  in a  out a  rate n + 1/3 }  init a");
    List<String> codes =
        files(model, false)
            .get(1)
            .lines()
            .filter(line -> line.matches("t_n\\d+ .*"))
            .map(line -> line.split(" ")[1])
            .toList();
    assertThat(codes).hasSize(520).doesNotHaveDuplicates().contains("-521").doesNotContain("-510");
  }

  @Test
  void noColourClassHasMoreSubclassesThanWnrgHolds() {
    List<String> classes =
        files(Models.example("split-and-merge"), true)
            .get(2)
            .lines()
            .filter(line -> line.startsWith("u "))
            .toList();
    assertThat(classes).hasSize(2).allMatch(line -> line.split(",").length <= 20);
  }

  @ParameterizedTest
  @CsvSource({"300, false", "100, true"})
  void warnsOfMoreTokensThanWnrgCounts(int cards, boolean isColoured) {
    files(Models.example("kanban", "cards=" + cards), isColoured);
    assertThat(warnings).singleElement().asString().contains("WNRG", "254", "DSPN-Tool");
  }

  @Test
  void theProjectionSaysWhatItIs() throws IOException {
    Cli run = Cli.run("greatspn", "examples/fleet.hornet", "--projection", "-o", folder);
    assertThat(run.out().lines()).hasSize(3);
    for (String file : List.of("fleet.PNPRO", "fleet.net")) {
      assertThat(Files.readString(folder.resolve(file))).contains("NOT those of the model");
    }
    assertThat(files(Models.example("fleet"), false)).noneMatch(f -> f.contains("projection"));
  }

  @Test
  void warnsOfAColouredFormThatIsLargerThanThePlainOne() {
    assertThat(Cli.run("greatspn", "examples/kanban.hornet", "--coloured", "-o", folder).err())
        .contains("larger than the plain one");
    assertThat(Cli.run("greatspn", "examples/fleet.hornet", "--coloured", "-o", folder).err())
        .isEmpty();
  }

  @Test
  void aRefusalExitsWith4AndWritesNothing() {
    Cli run = Cli.run("greatspn", "examples/twin-tokens.hornet", "--coloured", "-o", folder);
    assertThat(run.exit()).isEqualTo(4);
    assertThat(run.err()).contains("pair_up", "leave out --coloured");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aTemplateCanBeOverridden() throws IOException {
    Path own = Files.createDirectories(folder.resolve("greatspn"));
    Files.writeString(own.resolve("header.vm"), "  Ours: $model\n");
    Cli.run("greatspn", "examples/product-rule.hornet", "--templates", folder, "-o", folder);
    assertThat(folder.resolve("product-rule.net"))
        .content()
        .startsWith("|0|\n  Ours: product-rule\n|\n");
  }

  private List<String> files(Model model, boolean isColoured) {
    ExplorationOptions exploration =
        ExplorationOptions.defaults().withWarnings(w -> warnings.add(w.message()));
    GreatSpnExport export =
        isColoured
            ? GreatSpnExport.coloured(model, new FastEngine(), exploration, Templates.builtIn())
            : GreatSpnExport.plain(
                model, List.of(), new FastEngine(), exploration, Templates.builtIn());
    return export.files("m").stream().map(OutputFile::text).toList();
  }

  private static List<Element> nodes(String project) throws Exception {
    Element nodes =
        (Element)
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(project)))
                .getElementsByTagName("nodes")
                .item(0);
    NodeList all = nodes.getElementsByTagName("*");
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  private static double apart(Element a, Element b, String axis) {
    return Math.abs(
        Double.parseDouble(a.getAttribute(axis)) - Double.parseDouble(b.getAttribute(axis)));
  }
}
