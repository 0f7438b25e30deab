package hornet.load.syntax;

import hornet.base.Position;
import java.text.Normalizer;

/** A name where it is declared or used, without any quotes and in Unicode form NFC. */
public record Name(String text, Position position) implements Term {
  public Name {
    text = Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** In single quotes, for messages. */
  @Override
  public String toString() {
    return "'" + text + "'";
  }
}
