package hornet.base;

import java.util.Optional;

/** A point in a {@link SourceText}. Line 0 stands for the whole source. */
public record SourcePosition(SourceText source, int line, int column) {
  /** The position of what nobody wrote, such as a default. */
  public static final SourcePosition NONE = new SourceText("hornet", "").whole();

  /** The most code points shown on either side of the caret. */
  private static final int CONTEXT = 80;

  /** The line, with a caret beneath the column. */
  Optional<String> excerpt() {
    return line == 0
        ? Optional.empty()
        : source.text().lines().skip(line - 1L).findFirst().map(this::withCaret);
  }

  private String withCaret(String text) {
    int[] points = text.codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray();
    int caret = Math.max(0, Math.min(column - 1, points.length));
    int from = Math.max(0, caret - CONTEXT);
    int to = Math.min(points.length, caret + CONTEXT);
    return "  " + new String(points, from, to - from) + "\n  " + " ".repeat(caret - from) + "^";
  }

  String text(SettingNames names) {
    return source.name(names) + (line == 0 ? "" : ":" + line + ":" + column);
  }

  @Override
  public String toString() {
    return text(SettingNames.PLAIN);
  }
}
