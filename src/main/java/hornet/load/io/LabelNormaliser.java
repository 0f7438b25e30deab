package hornet.load.io;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes labels that look the same in an editor or a spreadsheet equal. */
public final class LabelNormaliser {
  private static final Pattern INVISIBLE = Pattern.compile("[\\x{AD}\\x{200B}\\x{2060}\\x{FEFF}]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}\\x{FFFE}\\x{FFFF}]+");
  private static final Pattern ODD_SPACE = Pattern.compile("\\p{Zs}");

  private LabelNormaliser() {}

  /**
   * The label in form NFC, trimmed, with one plain space for each run of any white space. A double
   * quote becomes an apostrophe, so that a model can name the label.
   */
  public static String clean(String label) {
    if (isPlain(label)) {
      return label;
    }
    String spaced = SPACES.matcher(INVISIBLE.matcher(label).replaceAll("")).replaceAll(" ");
    return Normalizer.normalize(spaced.replace('"', '\''), Normalizer.Form.NFC).strip();
  }

  /** The name with a plain space for each non-breaking or typographic one. */
  public static String withPlainSpaces(String name) {
    return isPlain(name) ? name : ODD_SPACE.matcher(name).replaceAll(" ");
  }

  /** A short cut for the millions of cells in a log. */
  private static boolean isPlain(String label) {
    char previous = ' ';
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || (c == ' ' && previous == ' ')) {
        return false;
      }
      previous = c;
    }
    return previous != ' ' || label.isEmpty();
  }
}
