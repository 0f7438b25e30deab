package hornet.load.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decodes a stream in one pass, and never replaces a character.
 *
 * <p>The first bytes decide for UTF-16 and UTF-32, and an XML declaration for a code page. All else
 * is UTF-8, unless its first byte beyond ASCII cannot be: then it is Windows-1252. A declaration of
 * Latin-1 or Unicode is not believed, since editors keep it when they save in another encoding.
 */
final class CharsetDetectingReader {
  private static final int BLOCK = 1 << 16;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  private final InputStream in;
  private final SourceText source;
  private final Consumer<Diagnostic> warnings;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BLOCK);
  private final boolean declaresLatin;
  private CharsetDecoder decoder;
  private boolean drained;
  private boolean onlyAscii = true;
  private int line = 1;

  CharsetDetectingReader(InputStream in, SourceText source, Consumer<Diagnostic> warnings)
      throws IOException {
    this.in = in;
    this.source = source;
    this.warnings = warnings;
    fill();
    String start = new String(bytes.array(), 0, Math.min(bytes.limit(), 200), ISO_8859_1);
    if (start.startsWith("PK\3\4")) {
      throw new BadInputException(
          source.whole(), "this is a zip archive or a workbook; unpack it, or save it as CSV");
    }
    Optional<Charset> declared = declaredIn(start);
    declaresLatin = declared.filter(List.of(ISO_8859_1, WINDOWS)::contains).isPresent();
    decoder =
        wideEncoding(start)
            .or(() -> declared.filter(CharsetDetectingReader::believed))
            .orElse(UTF_8)
            .newDecoder();
  }

  private static Optional<Charset> wideEncoding(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("\377\376") || start.matches("(?s)[^\0]\0[^\0]\0.*")) {
      return Optional.of(UTF_16LE);
    }
    if (start.startsWith("\376\377") || start.matches("(?s)\0[^\0]\0[^\0].*")) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  private static Optional<Charset> declaredIn(String start) {
    Matcher declaration = DECLARATION.matcher(start);
    return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
        ? Optional.of(Charset.forName(declaration.group(1)))
        : Optional.empty();
  }

  private static boolean believed(Charset declared) {
    return !declared.name().contains("UTF")
        && !List.of(US_ASCII, ISO_8859_1, WINDOWS).contains(declared);
  }

  /** The next block of text, which is empty only at the end. */
  String next() throws IOException {
    chars.clear();
    while (chars.position() == 0 && (bytes.hasRemaining() || !drained)) {
      fill();
      CoderResult result = decoder.decode(bytes, chars, drained);
      inspect();
      if (result.isError()) {
        fallBack();
      }
    }
    return chars.flip().toString();
  }

  private void fill() throws IOException {
    bytes.compact();
    int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    drained = read < bytes.remaining();
    bytes.position(bytes.position() + read).flip();
  }

  private void inspect() {
    char[] block = chars.array();
    boolean fellBack = decoder.charset().equals(WINDOWS);
    for (int i = 0, end = chars.position(); i < end; i++) {
      if (block[i] == '\n') {
        line++;
      } else if (block[i] > 0x7f) {
        onlyAscii = false;
        if (fellBack && i > 0 && looksLikeUtf8(block[i - 1], block[i])) {
          throw undecodable();
        }
      } else if (block[i] == 0) {
        throw new BadInputException(source.whole(), "this is not a text file");
      }
    }
  }

  /** Whether two characters of Windows-1252 are the bytes of one accented letter in UTF-8. */
  private static boolean looksLikeUtf8(char first, char second) {
    return first == 'Ã' && (second < 'À' || second > 'ÿ');
  }

  private void fallBack() {
    if (!onlyAscii || !decoder.charset().equals(UTF_8)) {
      throw undecodable();
    }
    decoder = WINDOWS.newDecoder();
    if (!declaresLatin) {
      String message = "not UTF-8, so read as Windows-1252; if it is neither, save it as UTF-8";
      warnings.accept(Diagnostic.warning(source.whole(), message));
    }
  }

  private BadInputException undecodable() {
    return new BadInputException(
        source.at(line, 1),
        "the file reads as "
            + decoder.charset()
            + " up to a byte in this line, which does not; save it as UTF-8");
  }
}
