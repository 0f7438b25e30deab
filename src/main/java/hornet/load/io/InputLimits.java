package hornet.load.io;

import hornet.base.LimitException;
import hornet.base.SourcePosition;

/** Limits on the size and shape of files. They lie far above real use. */
public final class InputLimits {
  /** The most characters in a model in the text form. */
  public static final long TEXT_SIZE = 16_000_000;

  /** The most names, numbers and symbols in a model in the text form. */
  public static final int TOKENS = 2_000_000;

  /** The most characters in a PNML file or a model in the XML form. */
  public static final long XML_SIZE = 128_000_000;

  /** The most characters in an event log, once unpacked. */
  public static final long LOG_SIZE = 64_000_000_000L;

  /** The most characters from one XML tag to the next, or in a log from one event to the next. */
  public static final long RECORD_SIZE = 16_000_000;

  /**
   * How many times its size a gzipped file may unpack to. Logs reach about 50, and padding 1,000.
   */
  static final int UNPACKING_RATIO = 500;

  /** The deepest nesting of XML elements. */
  public static final int XML_DEPTH = 1_000;

  private InputLimits() {}

  static LimitException tooLong(SourcePosition where, String what, long limit) {
    return new LimitException(
        where + ": " + what + " passes the size limit of " + limit / 1_000_000 + " MB");
  }
}
