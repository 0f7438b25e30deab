package hornet.load.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.LimitException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
  private static final String TEXT = "place größe // 5 €\ninit größe\n";

  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private String read(byte[] bytes) throws IOException {
    return read(Files.write(folder.resolve("file"), bytes));
  }

  private String read(Path file) {
    return TextInput.read(file, InputLimits.XML_SIZE, warnings::add, TextInput::whole).text();
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
    assertThat(read(TEXT.getBytes(encoding))).isEqualTo(TEXT);
    assertThat(read(("\uFEFF" + TEXT.replace("\n", "\r\n")).getBytes(encoding))).isEqualTo(TEXT);
    assertThat(warnings).isEmpty();
  }

  @Test
  void refusesAFileThatUnpacksToLittleButPadding() {
    assertThatThrownBy(() -> read(gzip("\n".repeat(12_000_000))))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("more than 500 times its size");
  }

  @Test
  void readsJoinedGzipFilesButNoEndlessRowOfEmptyOnes() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < 300; i++) {
      joined.write(gzip(TEXT));
      joined.write(gzip(""));
    }
    assertThat(read(joined.toByteArray())).isEqualTo(TEXT.repeat(300));
    for (int i = 0; i < 300; i++) {
      joined.write(gzip(""));
    }
    assertThatThrownBy(() -> read(joined.toByteArray())).hasMessageContaining("empty gzip members");
  }

  @Test
  void fallsBackToWindowsWithAWarningHoweverLateItShows() throws IOException {
    String text = "// padding\n".repeat(20_000) + TEXT;
    assertThat(read(text.getBytes("windows-1252"))).isEqualTo(text);
    assertThat(warnings).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void keepsCharactersThatStraddleBlocks() throws IOException {
    String text = "€𝄞".repeat(50_000);
    assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(read(text.getBytes("UTF-16"))).isEqualTo(text);
  }

  @Test
  void believesADeclaredCodePageButNotAStaleOne() throws IOException {
    String polish = "<?xml version='1.0' encoding='ISO-8859-2'?><a>łódź</a>";
    assertThat(read(polish.getBytes("ISO-8859-2"))).isEqualTo(polish);
    String stale = "<?xml version='1.0' encoding='ISO-8859-1'?><a>größe</a>";
    assertThat(read(stale.getBytes(ISO_8859_1))).isEqualTo(stale);
    assertThat(read(stale.getBytes(UTF_8))).isEqualTo(stale);
    assertThat(warnings).isEmpty();
  }

  @Test
  void namesTheLineWhereEncodingsMix() {
    byte[] mixed = (new String("ö\n".getBytes(UTF_8), ISO_8859_1) + "a\nöl").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(mixed)).hasMessageContainingAll("file:3:", "save it as UTF-8");
    byte[] stray = ("\377\n" + new String("ö".getBytes(UTF_8), ISO_8859_1)).getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(stray)).hasMessageContaining("file:2:");
  }

  @Test
  void unpacksGzipAndNoticesACutOne() throws IOException {
    byte[] packed = gzip(TEXT);
    assertThat(read(packed)).isEqualTo(TEXT);
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 12)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void refusesWhatIsNoText() {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("zip");
    assertThatThrownBy(() -> read(new byte[] {1, 2, 0, 0, 0})).hasMessageContaining("not a text");
    assertThatThrownBy(() -> read(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> read(folder.resolve("absent"))).hasMessageContaining("no such file");
  }

  @Test
  void limitsTheSizePackedAndUnpacked() throws IOException {
    Path sparse = folder.resolve("sparse");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(InputLimits.XML_SIZE + 1);
    }
    assertThatThrownBy(() -> read(sparse)).hasMessageContaining("limit of 128 MB");
    assertThatThrownBy(
            () -> read(gzip(TEXT.repeat((int) InputLimits.TEXT_SIZE / TEXT.length() + 1))))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("limit of 16 MB");
  }

  @Test
  void cleansLabelsThatLookAlike() {
    assertThat(LabelNormaliser.clean("\u00A0 pru\u0308fe\r\n\t\"A\u200B\"  "))
        .isEqualTo("prüfe 'A'");
  }
}
