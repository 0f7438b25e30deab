package hornet.load.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.LimitException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.helpers.DefaultHandler;

class XmlInputTest {
  @TempDir Path folder;

  private String textOf(String xml) throws IOException {
    StringBuilder text = new StringBuilder();
    DefaultHandler collector =
        new DefaultHandler() {
          @Override
          public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
          }
        };
    Path file = Files.writeString(folder.resolve("file.xml"), xml);
    TextInput.read(
        file,
        InputLimits.XML_SIZE,
        warning -> {},
        input -> new XmlInput(input).parse((root, attributes) -> collector));
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE a [<!ENTITY e SYSTEM 'FILE'>]><a>&e;</a>",
        "<!DOCTYPE a [<!ENTITY % e SYSTEM 'FILE'> %e;]><a/>",
        "<!DOCTYPE a [<!ENTITY e 'ha'><!ENTITY f '&e;&e;'>]><a>&f;</a>"
      })
  void refusesEntities(String xml) throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "private");
    assertThatThrownBy(() -> textOf(xml.replace("FILE", other.toUri().toString())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no DTD or entity is ever loaded")
        .hasMessageNotContaining("private");
  }

  @Test
  void passesOverANamedDtdWithoutLoadingIt() throws IOException {
    Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'loaded'>");
    String doctype =
        "\n<?xml version='1.0'?><!-- hi -->\n<!DOCTYPE a SYSTEM '" + dtd.toUri() + "'>";
    assertThat(textOf(doctype + "<a>&lt;b&#x3e;</a>")).isEqualTo("<b>");
    assertThatThrownBy(() -> textOf(doctype + "\n<a b='&e;'/>"))
        .hasMessageContainingAll("file.xml:4:", "\"e\" was referenced, but not declared");
  }

  @Test
  void includesNothing() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "private");
    String include =
        "<a><include xmlns='http://www.w3.org/2001/XInclude' parse='text' href='%s'/></a>";
    assertThat(textOf(include.formatted(other.toUri()))).isEmpty();
  }

  @Test
  void limitsNestingAndTheSizeOfOneElement() throws IOException {
    int depth = InputLimits.XML_DEPTH;
    assertThat(textOf("<a>".repeat(depth) + "x" + "</a>".repeat(depth))).isEqualTo("x");
    assertThatThrownBy(() -> textOf("<a>".repeat(depth + 1)))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("limit of " + depth);
    assertThatThrownBy(() -> textOf("<a>" + "x".repeat((int) InputLimits.RECORD_SIZE + 100_000)))
        .hasMessageContaining("one element");
  }
}
