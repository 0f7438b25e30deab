package hornet.load;

import static org.assertj.core.api.Assertions.assertThat;

import hornet.load.syntax.DeclarationSyntax;
import hornet.load.text.TermWriter;
import hornet.load.text.TextWriter;
import hornet.testing.Cli;
import hornet.testing.RandomModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatConversionTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/hornet/load/version1");

  @TempDir Path folder;

  /**
   * The syntax tree, from which alone a model is made, without positions and with single places.
   */
  private static List<String> tree(Path file) {
    return ModelFiles.read(file, warning -> {}).specification().declarations().stream()
        .flatMap(FormatConversionTest::withSinglePlaces)
        .map(text -> text.replace(file.toString(), "").replaceAll("position=:\\d+:\\d+", ""))
        .toList();
  }

  private static Stream<String> withSinglePlaces(DeclarationSyntax declaration) {
    if (declaration instanceof DeclarationSyntax.Block block) {
      return Stream.of(
          block.range()
              + " "
              + block.declarations().stream()
                  .flatMap(FormatConversionTest::withSinglePlaces)
                  .toList());
    }
    return declaration instanceof DeclarationSyntax.Places places
        ? places.names().stream().map(name -> TermWriter.name(name) + " : " + places.kind())
        : Stream.of(declaration + TextWriter.write(List.of(declaration)));
  }

  private static Path convert(Path file, Path output) {
    Cli run = Cli.run("convert", file, "-o", output);
    assertThat(run.exit()).as(run.err()).isZero();
    return output;
  }

  private void assertRoundTrip(Path file) {
    Path xml = convert(file, folder.resolve("there.XML"));
    assertThat(tree(xml)).isEqualTo(tree(file));
    assertThat(tree(convert(xml, folder.resolve("back.hornet")))).isEqualTo(tree(file));
  }

  @ParameterizedTest
  @MethodSource("hornet.testing.Models#examples")
  void keepsEachExample(String name) {
    assertRoundTrip(Path.of("examples", name + ".hornet"));
  }

  static IntStream seeds() {
    return IntStream.range(0, 20);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsRandomModels(int seed) throws IOException {
    assertRoundTrip(Files.writeString(folder.resolve("random.hornet"), RandomModels.text(seed)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsRandomModelsOfTheWholeLanguage(int seed) throws IOException {
    assertRoundTrip(
        Files.writeString(folder.resolve("random.hornet"), RandomModels.extendedText(seed)));
  }

  @Test
  void keepsIndicesWhereverTheyStand() throws IOException {
    String model =
        """
        kind K { places own[1], "own[i]" rates per event }
        net N : K { source a[1]  sink a[2]  for i in 1..2 { places b[i, i]  for j in i..2 { t[i, j]: a[1] -> a[2] on go[j] } } }
        for i in 1..2 {
          place p[i], q[i, 0] : K
          bound count(p[i]) <= 2
          bound x in q[i, 0]: marks(x, b[i, i]) < 2
          for j in 1..0 { init p[j]: N }
        }
        transition t { take x in p[1]  out q[2, 0]: x  for i in 1..2 { sync x.go[i] } }
        """;
    assertRoundTrip(Files.writeString(folder.resolve("indices.hornet"), model));
  }

  @Test
  void writesTheOldestVersionThatWillDo() throws IOException {
    Path model = Files.writeString(folder.resolve("m.hornet"), "place p, \"p[1]\"");
    assertThat(Cli.run("convert", model).out()).contains("<hornet version=\"1\"");
    Files.writeString(model, "place p[1]");
    assertThat(Cli.run("convert", model).out()).contains("<hornet version=\"2\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.hornet", "model.xml"})
  void stillReadsVersionOne(String file) {
    Cli run = Cli.run("explore", VERSION_1.resolve(file), "--json");
    assertThat(run.json().get("states").asInt()).isEqualTo(30);
    assertThat(
            Cli.run("check", VERSION_1.resolve(file), "--json")
                .json()
                .at("/complexity/tune")
                .asInt())
        .isEqualTo(2);
    assertThat(tree(VERSION_1.resolve(file))).isEqualTo(tree(VERSION_1.resolve("model.hornet")));
  }

  @Test
  void keepsImportsRightFromAnyFolder() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("a b/c"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), deep);
    Path model = VERSION_1.resolve("model.hornet");
    Path xml = convert(model, link.resolve("new/m.xml"));
    Path text = convert(xml, folder.resolve("m.hornet"));
    assertThat(Cli.run("explore", xml).out()).isEqualTo(Cli.run("explore", model).out());
    assertThat(Cli.run("explore", text).out()).isEqualTo(Cli.run("explore", model).out());
    assertThat(Cli.run("convert", model).err()).contains("holds only beside the model");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | m.hornet | place p // why
          true  | m.hornet | place /* why */ p
          false | m.hornet | place "a // b"
          true  | m.xml    | <!-- why --><hornet version='1'><place name='p'/></hornet>
          true  | m.xml    | <hornet version='1'><place name='p'/><!-- why --></hornet>
          true  | m.xml    | <hornet version='1'><const name='c'>1 // why</const></hornet>
          false | m.xml    | <hornet version='1'><place name='p'/></hornet>
          """)
  void saysWhenItDropsComments(boolean hasOne, String name, String content) throws IOException {
    Cli run = Cli.run("convert", Files.writeString(folder.resolve(name), content));
    assertThat(run.exit()).isZero();
    assertThat(run.err().contains("the comments are dropped")).isEqualTo(hasOne);
  }

  @Test
  void writesOverridesIntoTheModel() {
    Cli run = Cli.run("convert", "examples/kanban.hornet", "--const", "cards=7", "--mape", "1/3");
    assertThat(run.out()).contains("<const name=\"cards\">7</const>", "<mape>1/3</mape>");
  }

  @Test
  void writesNothingThatWouldLoseAFile() throws IOException {
    Path model = Files.writeString(folder.resolve("m.hornet"), "place p // precious");
    assertThat(Cli.run("convert", model, "-o", model).err()).contains("also an input");
    assertThat(Cli.run("convert", model, "-o", folder.resolve("m.txt")).exit()).isEqualTo(2);
    assertThat(model).hasContent("place p // precious");
    Files.writeString(model, "place \"a\u0001\"");
    assertThat(Cli.run("convert", model, "-o", folder.resolve("m.xml")).err()).contains("U+0001");
    assertThat(folder).isDirectoryNotContaining(file -> !file.equals(model));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <hornet version='3'><novelty/></hornet>                   | version '3', and this Hornet reads versions 1 and 2; use a newer
          <hornet version='1'><time domain='discrete'/></hornet>    | It needs version=
          <hornet version='2'><for variable='i' first='1' last='2'><const name='c'>1</const></for></hornet> | starting with element 'const'
          <hornet version='2'><place name='p' indices='1,'/></hornet> | in '1,': expected an expression
          <hornet version='2'><kind name='K'/><net name='N' kind='K' sinkIndices='1'/></hornet> | not the name that they belong to
          <hornet/>                                                 | the format version is missing
          <hornet version='1'><plaice name='p'/></hornet>           | starting with element 'plaice'
          <hornet version='1'><place name='p' knd='K'/></hornet>    | Attribute 'knd' is not allowed
          <hornet version='1'><const name='c'>1 +</const></hornet>  | in '1 +': expected an expression
          <hornet version='1'><const name='c'>d</const></hornet>    | m.xml:1:37: error: unknown name 'd'
          <log/>                                                    | this is an event log
          place p                                                   | holds no XML
          <hornet version='1'><kind name='K'/><importedNet name='N' kind='K' from='no.pnml'/></hornet> | there is no file
          """)
  void refusesFaultyXml(String xml, String message) throws IOException {
    Cli run = Cli.run("check", Files.writeString(folder.resolve("m.xml"), xml));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
