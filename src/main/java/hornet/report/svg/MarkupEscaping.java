package hornet.report.svg;

/** Keeps text as text in XML and HTML. */
public final class MarkupEscaping {
  private static final int REPLACEMENT = 0xFFFD;

  private MarkupEscaping() {}

  /** The text as the content of an element, or of an attribute in double quotes. */
  public static String escape(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The text with a sign for each character that XML forbids, or that would reorder a line. */
  public static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    text.codePoints().forEach(c -> visible.appendCodePoint(isShowable(c) ? c : REPLACEMENT));
    return visible.toString();
  }

  private static boolean isShowable(int c) {
    boolean reorders = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean forbidden = c == 0xFFFE || c == 0xFFFF || Character.getType(c) == Character.SURROGATE;
    return c == '\n' || !(Character.isISOControl(c) || reorders || forbidden);
  }
}
