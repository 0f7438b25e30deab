package hornet.load.syntax;

import hornet.base.SourcePosition;
import java.util.List;
import java.util.Optional;

/**
 * A query as it was written.
 *
 * @param reward the name in <code>R{name}</code>
 * @param horizon the {@code k} of {@code <=k} or {@code I=k}
 */
public record QuerySyntax(
    Form form,
    Optional<WrittenName> reward,
    Optional<TermSyntax> horizon,
    List<TermSyntax> conditions,
    SourcePosition position) {

  /** The forms of query. */
  public enum Form {
    /** {@code P=? [F c]}. */
    EVENTUALLY,
    /** {@code P=? [G c]}. */
    ALWAYS,
    /** {@code P=? [c U c]}. */
    UNTIL,
    /** {@code S=? [c]}. */
    LONG_RUN,
    /** {@code R=? [I=k]}. */
    INSTANT_REWARD,
    /** {@code R=? [C<=k]}. */
    CUMULATIVE_REWARD,
    /** {@code R=? [F c]}. */
    REACH_REWARD,
    /** {@code R=? [S]}. */
    LONG_RUN_REWARD
  }
}
