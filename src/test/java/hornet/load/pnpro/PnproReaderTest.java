package hornet.load.pnpro;

import static hornet.testing.NetFileQuestions.aboutMarks;
import static hornet.testing.NetFileQuestions.ask;
import static hornet.testing.NetFileQuestions.importing;
import static hornet.testing.NetFileQuestions.value;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hornet.chain.MarkovChain;
import hornet.engine.ExplorationOptions;
import hornet.engine.fast.FastEngine;
import hornet.load.ModelFiles;
import hornet.load.ModelOverrides;
import hornet.model.Model;
import hornet.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PnproReaderTest {
  /** Machines that fail at 1/2 each, and two menders who work at 1 each. */
  private static final String WORKSHOP =
      """
      <gspn name="Shop">
        <nodes>
          <template name="N" type="INTEGER" last-binding="7"/>
          <template name="t" type="REAL"/>
          <constant name="wear" consttype="REAL" value="1 / life"/>
          <constant name="life" consttype="INTEGER" value="2"/>
          <place name="Up" marking="N"/> <place name="Seen"/> <place name="Down"/>
          <transition name="fail" type="EXP" delay="wear"/>
          <transition name="report" type="IMM" priority="life"/>
          <transition name="lose" type="IMM" weight="9"/>
          <transition name="mend" type="EXP" nservers="life"/>
        </nodes>
        <edges>
          <arc kind="INPUT" tail="Up" head="fail"/> <arc kind="OUTPUT" tail="fail" head="Seen"/>
          <arc kind="INPUT" tail="Seen" head="report"/> <arc kind="INPUT" tail="Seen" head="lose"/>
          <arc kind="OUTPUT" tail="report" head="Down"/>
          <arc type="INPUT" tail="Down" head="mend"/> <arc kind="OUTPUT" tail="mend" head="Up"/>
        </edges>
      </gspn>
      """;

  private static final String ALL_UP = "S=? [ count(Down) == 0 ]";

  /** For three machines the weights of the states are 1, 3/2, 3/4 and 3/16. */
  private static final double ALL_OF_THREE = 16.0 / 55;

  @TempDir Path folder;

  private Path project(String pages) throws IOException {
    return Files.writeString(
        folder.resolve("p.PNPRO"), "<project version='121'>\n" + pages + "</project>");
  }

  private Path page(String nodes, String arcs) throws IOException {
    return project(
        "<gspn name='G'><nodes>%s</nodes><edges>%s</edges></gspn>".formatted(nodes, arcs));
  }

  @Test
  void readsConstantsTemplatesServersAndPriorities() throws IOException {
    Path file = project(WORKSHOP);
    assertThat(value(file, ALL_UP, "--const", "N=3", "--const", "t=1"))
        .isCloseTo(ALL_OF_THREE, within(1e-9));
    assertThat(value(file, aboutMarks(ALL_UP), "--const", "N=1", "--const", "wear=3"))
        .isCloseTo(0.25, within(1e-9));
    assertThat(ask(file, ALL_UP).err())
        .contains("the template 'N' has no value", "--const N=")
        .doesNotContain("'t'");
    assertThat(ask(file, ALL_UP, "--const", "N=1.5").err()).contains("'N' is an integer");
    assertThat(Cli.run("analyse", file, "--property", ALL_UP, "--const", "N=1:3").out())
        .contains("0.6666", "0.2909");
  }

  @Test
  void takesAnImportsTemplatesFromTheModelOrTheUser() throws IOException {
    Path file = project(WORKSHOP);
    String query = aboutMarks(ALL_UP);
    assertThat(value(importing(file, "const N = 1 + 2  const wear = 9"), query))
        .isCloseTo(ALL_OF_THREE, within(1e-9));
    assertThat(value(importing(file, ""), query, "--const", "N=3"))
        .isCloseTo(ALL_OF_THREE, within(1e-9));
    assertThat(ask(importing(file, ""), query).err()).contains("the template 'N' has no value");
  }

  @Test
  void readsAnyEncodingAndKeepsAllInAConversion() throws IOException {
    Path file = project(WORKSHOP);
    Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), UTF_16);
    for (String name : List.of("shop.hornet", "shop.xml")) {
      Path converted = folder.resolve(name);
      assertThat(Cli.run("convert", file, "--const", "N=3", "-o", converted).err()).isEmpty();
      assertThat(value(converted, ALL_UP)).isCloseTo(ALL_OF_THREE, within(1e-9));
    }
  }

  @Test
  void isNeverWrittenOverByItsOwnExport() throws IOException {
    Path file = project(WORKSHOP);
    String drawn = Files.readString(file);
    Path importer = Files.move(importing(file, ""), folder.resolve("p.hornet"));
    for (Path model : List.of(file, importer)) {
      assertThat(Cli.run("greatspn", model, "--const", "N=2", "-o", folder).err())
          .contains("it is also an input");
    }
    assertThat(file).hasContent(drawn);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fleet", "cluster", "batches", "instant-adaptation"})
  void readsOurOwnExportBackToTheSameChain(String example) {
    Path model = Path.of("examples", example + ".hornet");
    assertThat(Cli.run("greatspn", model, "--time", "continuous", "-o", folder).exit()).isZero();
    assertThat(rates(folder.resolve(example + ".PNPRO"))).isEqualTo(rates(model));
  }

  /** The rates out of each state, in an order that no numbering affects, to 7 digits. */
  private static List<String> rates(Path file) {
    Model model = ModelFiles.load(file, ModelOverrides.NONE, warning -> {});
    MarkovChain chain = new FastEngine().explore(model, ExplorationOptions.defaults()).chain();
    return IntStream.range(0, chain.size())
        .mapToObj(
            state ->
                IntStream.range(chain.rowStart(state), chain.rowEnd(state))
                    .mapToObj(edge -> (float) chain.rate(edge).doubleValue())
                    .sorted()
                    .toList()
                    .toString())
        .sorted()
        .toList();
  }

  @Test
  void asksWhichOfSeveralPagesIsMeant() throws IOException {
    Path file = project("<gspn name='Draft'/>" + WORKSHOP);
    assertThat(ask(file, ALL_UP).err()).contains("several nets", "'Draft', 'Shop'");
    Path shop = file.resolveSibling("p.PNPRO#Shop");
    assertThat(value(shop, ALL_UP, "--const", "N=3")).isCloseTo(ALL_OF_THREE, within(1e-9));
    assertThat(value(importing(shop, "const N = 3"), aboutMarks(ALL_UP)))
        .isCloseTo(ALL_OF_THREE, within(1e-9));
  }

  /** With 7 tokens on a, the expression is both the rate of a firing and the tokens it gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '`',
      textBlock =
          """
          1 + 2 * #a - -1                                      ` 16  ` 16
          (#a) / 2                                             ` 3.5 ` 3
          Fract[#a, 2] * 2                                     ` 7   ` 6
          Abs[(k - #a) / 2]                                    ` 2.5 ` 2
          Mod[#a, 4] + Mod[k - #a, 3]                          ` 1   ` 1
          Min[#a, k] + Max[#a, k] + Pow[k, 3]                  ` 17  ` 17
          Ceil[#a / 2.0] + Floor[.5e1] + Round[#a * 0.5]       ` 13  ` 13
          Binomial[#a, 2] + Factorial[3]                       ` 27  ` 27
          If[#a / 2 == 3 &amp;&amp; !(#a > 7 || False), 4, 5]  ` 4   ` 4
          when #a != 7 : 1; ever when True: 2; ever 3;;        ` 2   ` 2
          """)
  void evaluatesExpressionsAsGreatSpnDoes(String expression, double rate, int tokens)
      throws IOException {
    Path file =
        page(
            "<constant name='k' consttype='INTEGER' value='2'/><place name='a' marking='7'/><place name='b'/>"
                + "<transition name='t' type='EXP' nservers='1' guard='#b == 0' delay='%s'/>"
                    .formatted(expression),
            "<arc kind='OUTPUT' tail='t' head='b' mult='%s'/>".formatted(expression));
    assertThat(value(file, "P=? [ F<=0.1 count(b) == " + tokens + " ]"))
        .isCloseTo(1 - Math.exp(-rate / 10), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2.0, Min[#a;2], 4, false",
    "2.0, 0 * #a, 8, false",
    "1.0 * #a, 1, 5, true",
    "1 + 1, 2, 4, true"
  })
  void countsServersOverTheArcsThatTakeTokens(
      String delay, String weight, double rate, boolean warns) throws IOException {
    Path file =
        page(
            "<place name='a' marking='5'/><place name='b' marking='4'/><transition name='t' type='EXP' delay='%s'/>"
                .formatted(delay),
            "<arc kind='INPUT' tail='b' head='t'/><arc kind='INPUT' tail='a' head='t' mult='%s'/>"
                .formatted(weight.replace(';', ',')));
    String query = "P=? [ F<=0.1 count(b) < 4 ]";
    assertThat(value(file, query)).isCloseTo(1 - Math.exp(-rate / 10), within(1e-9));
    assertThat(ask(file, query).err().contains("GreatSPN's solvers")).isEqualTo(warns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <place name='p' domain='C'/>                        |                                       | colours
          <place name='p' type='CONTINUOUS'/>                 |                                       | continuous places
          <transition name='t' type='GEN' delay='I[2]'/>      |                                       | general distributions
          <transition name='t'/>                              |                                       | not EXP or IMM
          <transition name='t' type='IMM' priority='0'/>      |                                       | priority 0
          <transition name='t' type='EXP' delay='Sqrt[2]'/>   |                                       | 'Sqrt'
          <transition name='t' type='EXP' delay='mu'/>        |                                       | no constant 'mu'
          <transition name='t' type='EXP' delay='#q'/>        |                                       | no place 'q'
          <transition name='t' type='EXP' delay='1 +'/>       |                                       | the rate of 't' is '1 +'
          <transition name='t' type='EXP' guard='1'/>         |                                       | where a condition must
          <place name='p' marking='#p'/>                      |                                       | cannot depend on the marking
          <place name='p'/><transition name='p' type='EXP'/>  |                                       | two nodes
          <place name='p'/><transition name='t' type='EXP'/>  | <arc kind='INPUT' tail='t' head='p'/> | does not lead from a place
          <place name='p'/><transition name='t' type='EXP'/>  | <arc tail='p' head='t'/>              | not INPUT, OUTPUT or INHIBITOR
          """)
  void refusesByName(String nodes, String arcs, String message) throws IOException {
    Cli run = Cli.run("check", page(nodes, Objects.toString(arcs, "")));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("p.PNPRO:2:", message);
  }
}
