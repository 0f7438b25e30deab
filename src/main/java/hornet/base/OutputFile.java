package hornet.base;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;

/** A text file that is yet to be written, by {@link OutputFolder}. */
public record OutputFile(String name, Content content) {
  /** Streams a file's text. It may be asked more than once. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  public static OutputFile of(String name, String text) {
    return new OutputFile(name, out -> out.write(text));
  }

  public String text() {
    StringWriter out = new StringWriter();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }
}
