package hornet.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import hornet.base.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
  private static final String ROWS = "sample/rows.vm";
  private static final Map<String, ?> DATA = Map.of("rows", List.of(new Row("a", 1)));

  @TempDir Path folder;

  private record Row(String name, int value) {
    int doubled() {
      if (value < 0) {
        throw new LimitException("too small");
      }
      return 2 * value;
    }
  }

  @Test
  void dataIsNeverReadAsATemplate() {
    String name = "#end $rows ${x} #parse('x') ##";
    assertThat(Templates.builtIn().text(ROWS, Map.of("rows", List.of(new Row(name, 2)))))
        .isEqualTo(name + " = 4\n");
  }

  @Test
  void anOverrideWinsAndMayBringItsOwnParts() throws IOException {
    write("sample/part.vm", "$rows.size() row\r\n");
    write(ROWS, "\uFEFFonly #parse('sample/part.vm')");
    assertThat(Templates.overriddenBy(folder).text(ROWS, DATA)).isEqualTo("only 1 row\n");
  }

  @Test
  void anOverrideThatParsesItsOwnNameGetsTheBuiltInTemplate() throws IOException {
    write(ROWS, "header\n#parse('sample/rows.vm')");
    assertThat(Templates.overriddenBy(folder).text(ROWS, DATA)).isEqualTo("header\na = 2\n");
    write(ROWS, "header\n#parse('sample/part.vm')");
    write("sample/part.vm", "part\n#parse('sample/rows.vm')");
    assertThat(Templates.overriddenBy(folder).text(ROWS, DATA)).isEqualTo("header\npart\na = 2\n");
  }

  @Test
  void partsThatParseEachOtherWithoutEndAreRefused() throws IOException {
    write(ROWS, "#parse('sample/part.vm')");
    write("sample/part.vm", "again #parse('sample/part.vm')");
    assertThatThrownBy(() -> Templates.overriddenBy(folder).text(ROWS, DATA))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("part.vm nests more than 20 templates deep");
  }

  @Test
  void anOverrideLacksAReferenceThatNoneOfItsPartsHas() throws IOException {
    write(ROWS, "// the constants of $view.name, after sample/rows.vm\n#parse('sample/part.vm')");
    write("sample/part.vm", "$view.constantsAreMany");
    assertThat(Templates.overriddenBy(folder).overrideLacking(ROWS, "constants")).isPresent();
    for (String part : List.of("${view.constants}", "$constants", "#parse('sample/rows.vm')")) {
      write("sample/part.vm", part);
      assertThat(Templates.overriddenBy(folder).overrideLacking(ROWS, "constants")).isEmpty();
    }
    assertThat(Templates.builtIn().overrideLacking(ROWS, "constants")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "$nobody | rows.vm:2:1 | $nobody",
        "$rows.get(0).nmae | rows.vm:2: | nmae",
        "#if( | rows.vm:2: | Encountered",
        "#evaluate('x') | rows.vm:2: | evaluate",
        "#parse('gone.vm') | rows.vm | gone.vm"
      })
  void aFaultInAnOverrideIsBadInput(String line, String position, String cause) throws IOException {
    write(ROWS, "fine\n" + line);
    assertThatThrownBy(() -> Templates.overriddenBy(folder).text(ROWS, DATA))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(position)
        .hasMessageContaining(cause);
  }

  @Test
  void aFolderThatOverridesNothingIsRefused() throws IOException {
    assertThatThrownBy(() -> Templates.overriddenBy(folder.resolve("absent")))
        .hasMessageContaining("is no folder");
    assertThatThrownBy(() -> Templates.overriddenBy(folder)).hasMessageContaining("no .vm file");
    write("rows.vm", "misplaced");
    assertThatThrownBy(() -> Templates.overriddenBy(folder))
        .hasMessageContaining("no template rows.vm to override");
  }

  @Test
  void whatAViewOrTheDiskThrowsComesThroughUnchanged() throws IOException {
    assertThatThrownBy(
            () -> Templates.builtIn().text(ROWS, Map.of("rows", List.of(new Row("", -1)))))
        .isInstanceOf(LimitException.class);
    Writer closed = Writer.nullWriter();
    closed.close();
    OutputFile file = Templates.builtIn().file("rows", ROWS, DATA);
    assertThatThrownBy(() -> file.content().writeTo(closed)).isInstanceOf(IOException.class);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
