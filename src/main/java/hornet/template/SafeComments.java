package hornet.template;

import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * Makes text from a model safe in a comment that runs to the end of its line. A character that is
 * not is spelt out, as {@code <U+000A>}.
 */
public final class SafeComments {
  private SafeComments() {}

  /** The text on one line, without control characters. */
  public static String line(String text) {
    return spellOut(text, SafeComments::isInvisible);
  }

  /** As {@link #line}, for a tool that reads only ASCII. */
  public static String ascii(String text) {
    return spellOut(text, c -> c < ' ' || c > '~');
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> c == 0xFFFE || c == 0xFFFF;
    };
  }

  private static String spellOut(String text, IntPredicate isUnsafe) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      // In Maude, a comment that starts with a parenthesis runs until that is closed.
      if (isUnsafe.test(c) || (c == '(' && safe.chars().allMatch(before -> before == ' '))) {
        safe.append(String.format(Locale.ROOT, "<U+%04X>", c));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }
}
