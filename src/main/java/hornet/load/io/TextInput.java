package hornet.load.io;

import hornet.base.BadInputException;
import hornet.base.Diagnostic;
import hornet.base.FileErrors;
import hornet.base.SourceText;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The text of a file as people save it: gzipped or not, in any encoding that {@link
 * CharsetDetectingReader} knows, with or without a byte-order mark. It is read once, so the file
 * may be a pipe. Faults surface as {@link BadInputException}, also through a parser that reads from
 * here.
 */
public final class TextInput extends Reader {
  private static final int HEAD = 1 << 16;

  private final SourceText source;
  private final CharsetDetectingReader decoder;
  private final long limit;
  private String block;
  private int offset;
  private long delivered;
  private long allowedUntil = InputLimits.RECORD_SIZE;

  private boolean isMeasuredByTags = true;

  private TextInput(SourceText source, CharsetDetectingReader decoder, long limit)
      throws IOException {
    this.source = source;
    this.decoder = decoder;
    this.limit = limit;
    StringBuilder head = new StringBuilder();
    String more;
    do {
      more = decoder.next();
      head.append(more);
    } while (!more.isEmpty() && head.length() < HEAD);
    block = head.toString().replaceFirst("^\uFEFF+", "");
  }

  /** Opens a file of at most {@code limit} characters, applies the parser and closes it. */
  public static <T> T read(
      Path file, long limit, Consumer<Diagnostic> warnings, Function<TextInput, T> parser) {
    SourceText source = new SourceText(file.toString(), "");
    if (Files.isDirectory(file)) {
      throw new BadInputException("cannot read " + file + ": it is a folder");
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = UnpackingStream.of(raw, source)) {
      if (Files.size(file) > limit) {
        throw InputLimits.tooLong(source.whole(), "the file", limit);
      }
      return parser.apply(
          new TextInput(source, new CharsetDetectingReader(in, source, warnings), limit));
    } catch (IOException e) {
      throw cannotRead(source, e);
    }
  }

  static BadInputException cannotRead(SourceText source, IOException cause) {
    String why = cause instanceof EOFException ? "it is cut short" : FileErrors.describe(cause);
    return new BadInputException("cannot read " + source + ": " + why);
  }

  /** The file's name, for positions; without its text. */
  public SourceText source() {
    return source;
  }

  /** The start of the text, from which to tell its format before anything is read. */
  public String head() {
    return block;
  }

  /** Has reading begin with this text in place of the {@link #head}. */
  public void replaceHead(String head) {
    block = head;
  }

  public boolean isXml() {
    return block.stripLeading().startsWith("<");
  }

  /** The whole text, with every line ended by a line feed. */
  public SourceText whole() {
    StringBuilder text = new StringBuilder();
    for (; !block.isEmpty(); nextBlock()) {
      if (text.append(block).length() > InputLimits.TEXT_SIZE) {
        throw InputLimits.tooLong(source.whole(), "the file", InputLimits.TEXT_SIZE);
      }
    }
    return new SourceText(source.name(), text.toString().replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Says that the XML parser has come to a tag, and holds no earlier text. */
  void passTag() {
    if (isMeasuredByTags) {
      allowedUntil = delivered + InputLimits.RECORD_SIZE;
    }
  }

  /**
   * Says that the reader of a log has come to an event. From now on, only that counts as progress.
   */
  public void passEvent() {
    isMeasuredByTags = false;
    allowedUntil = delivered + InputLimits.RECORD_SIZE;
  }

  @Override
  public int read(char[] buffer, int start, int length) {
    if (offset == block.length()) {
      nextBlock();
    }
    int count = Math.min(length, block.length() - offset);
    block.getChars(offset, offset + count, buffer, start);
    offset += count;
    delivered += count;
    if (delivered > limit) {
      throw InputLimits.tooLong(source.whole(), "the file", limit);
    }
    if (delivered > allowedUntil) {
      String what = isMeasuredByTags ? "one element" : "the text from one event to the next";
      throw InputLimits.tooLong(source.whole(), what, InputLimits.RECORD_SIZE);
    }
    return block.isEmpty() ? -1 : count;
  }

  private void nextBlock() {
    try {
      block = decoder.next();
      offset = 0;
    } catch (IOException e) {
      throw cannotRead(source, e);
    }
  }

  /** Does nothing: the file is closed by the method that opened it. */
  @Override
  public void close() {}
}
