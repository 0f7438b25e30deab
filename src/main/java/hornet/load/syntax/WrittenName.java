package hornet.load.syntax;

import hornet.base.SourcePosition;
import java.text.Normalizer;
import java.util.List;

/**
 * A name where it is declared or used, without any quotes and in Unicode form NFC.
 *
 * @param indices those of {@code cell[i, j]}. In an expression, a name with one index is a {@link
 *     TermSyntax.Marked}, since only its role tells {@code w[i]} from {@code N[a]}.
 */
public record WrittenName(String text, List<TermSyntax> indices, SourcePosition position)
    implements TermSyntax {
  public WrittenName {
    text = Normalizer.normalize(text, Normalizer.Form.NFC);
    indices = List.copyOf(indices);
  }

  public WrittenName(String text, SourcePosition position) {
    this(text, List.of(), position);
  }

  public WrittenName withIndices(List<TermSyntax> others) {
    return new WrittenName(text, others, position);
  }

  /** In single quotes, for messages. */
  @Override
  public String toString() {
    return "'" + text + (indices.isEmpty() ? "" : "[...]") + "'";
  }
}
