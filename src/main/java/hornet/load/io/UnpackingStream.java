package hornet.load.io;

import hornet.base.LimitException;
import hornet.base.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, and refuses a file that is little but repetition before that takes long. */
final class UnpackingStream extends GZIPInputStream {
  private static final int BUFFER = 1 << 13;

  /** So many bytes may come of a file of any size. */
  private static final long ALLOWANCE = 4_000_000;

  /** The JDK goes one call deeper for each member that is empty. */
  private static final int MOST_EMPTY_MEMBERS = 100;

  private final SourceText source;
  private long packed;
  private long unpacked;
  private int emptyMembers;

  private UnpackingStream(InputStream in, SourceText source) throws IOException {
    super(in, BUFFER);
    this.source = source;
  }

  /** The content of a file, whether it is gzipped or not. */
  static InputStream of(InputStream raw, SourceText source) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(raw, 2) {
          // Gzip asks this before it looks for a further member, and a pipe cannot tell.
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] magic = in.readNBytes(2);
    in.unread(magic);
    boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    return gzipped ? new UnpackingStream(in, source) : in;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte[] buffer, int start, int length) throws IOException {
    if (++emptyMembers > MOST_EMPTY_MEMBERS) {
      throw new LimitException(
          source.whole() + ": its empty gzip members pass the limit of " + MOST_EMPTY_MEMBERS);
    }
    int count = super.read(buffer, start, length);
    unpacked += emptyMembers > 0 ? count : 0; // only the innermost call counts
    emptyMembers = 0;
    if (unpacked > ALLOWANCE + InputLimits.UNPACKING_RATIO * packed) {
      throw new LimitException(
          source.whole()
              + ": the file unpacks to more than "
              + InputLimits.UNPACKING_RATIO
              + " times its size, which is the limit; if it is more than padding, unpack it first");
    }
    return count;
  }
}
