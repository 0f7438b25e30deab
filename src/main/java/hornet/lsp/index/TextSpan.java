package hornet.lsp.index;

/** A stretch of a text, in UTF-16 units from its start; the end is exclusive. */
public record TextSpan(int start, int end) {
  /** Whether a cursor at the offset stands in it or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
