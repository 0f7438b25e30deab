package hornet.load.syntax;

import hornet.base.SourcePosition;
import java.text.Normalizer;

/** A name where it is declared or used, without any quotes and in Unicode form NFC. */
public record WrittenName(String text, SourcePosition position) implements TermSyntax {
  public WrittenName {
    text = Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** In single quotes, for messages. */
  @Override
  public String toString() {
    return "'" + text + "'";
  }
}
