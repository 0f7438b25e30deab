package hornet.symmetry.structure;

import hornet.model.Kind;
import java.util.List;

/** A name within the nets of one kind. */
public record ObjectName(Kind kind, Sort sort, String text) {
  /** What it names. */
  public enum Sort {
    PLACE,
    TRANSITION,
    CHANNEL
  }

  /** Whether it may stand for an end of a net, and so means something by its spelling. */
  boolean isEnd() {
    return sort == Sort.PLACE && (text.equals("source") || text.equals("sink"));
  }

  /** Whether an operator gives this name to the transitions that it adds. */
  boolean isGlue() {
    return sort == Sort.TRANSITION && List.of("fork", "join", "restart").contains(text);
  }
}
