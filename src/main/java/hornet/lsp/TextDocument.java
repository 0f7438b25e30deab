package hornet.lsp;

import com.google.common.base.Suppliers;
import hornet.base.SourcePosition;
import hornet.lsp.index.NameIndex;
import hornet.lsp.index.TextSpan;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** One version of a text in an editor. Columns count UTF-16 units, as the protocol has it. */
final class TextDocument {
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

  private final String uri;
  private final int version;
  private final String text;
  private final Supplier<int[]> lineStarts;
  private final Supplier<NameIndex> index;

  TextDocument(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    this.lineStarts =
        Suppliers.memoize(
            () ->
                IntStream.concat(
                        IntStream.of(0),
                        LINE_BREAK.matcher(text).results().mapToInt(MatchResult::end))
                    .toArray());
    this.index = Suppliers.memoize(() -> new NameIndex(text));
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  String text() {
    return text;
  }

  NameIndex index() {
    return index.get();
  }

  /**
   * The file beside which its imports lie. A text that is not saved has them in the working folder.
   */
  Path path() {
    try {
      Path path = Path.of(URI.create(uri));
      return path.getFileName() == null ? path.resolve("untitled.hornet") : path;
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Path.of("untitled.hornet");
    }
  }

  /** The next version: with the range replaced, or without one the whole text. */
  TextDocument changed(int newVersion, @Nullable Range range, String replacement) {
    return new TextDocument(
        uri,
        newVersion,
        range == null
            ? replacement
            : text.substring(0, offset(range.getStart()))
                + replacement
                + text.substring(offset(range.getEnd())));
  }

  /** A position beyond the end of its line, or of the text, stands for that end. */
  int offset(Position position) {
    int[] starts = lineStarts.get();
    if (position.getLine() >= starts.length) {
      return text.length();
    }
    int offset = starts[Math.max(0, position.getLine())];
    for (int left = position.getCharacter();
        left > 0 && offset < text.length() && "\r\n".indexOf(text.charAt(offset)) < 0;
        left--) {
      offset++;
    }
    return offset;
  }

  /** The loader counts line feeds only, and the code points of a line in Unicode form NFC. */
  int offset(SourcePosition position) {
    int start = 0;
    for (int line = 1; line < position.line() && text.indexOf('\n', start) >= 0; line++) {
      start = text.indexOf('\n', start) + 1;
    }
    int low = start;
    int high = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
    while (low < high) { // the longest prefix of the line that has fewer columns than the position
      int middle = (low + high + 1) >>> 1;
      String prefix = Normalizer.normalize(text.substring(start, middle), Normalizer.Form.NFC);
      if (prefix.codePointCount(0, prefix.length()) < position.column()) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  Range range(TextSpan span) {
    return new Range(position(span.start()), position(span.end()));
  }

  private Position position(int offset) {
    int[] starts = lineStarts.get();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }
}
