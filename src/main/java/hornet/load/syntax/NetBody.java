package hornet.load.syntax;

import java.util.List;
import java.util.Optional;

/**
 * The body of a drawn net, or the content of an imported one.
 *
 * @param places at least those that no arc names
 * @param initial the addends of the marking in an imported net's file
 */
public record NetBody(
    List<Transition> transitions,
    List<WrittenName> places,
    Optional<WrittenName> source,
    Optional<WrittenName> sink,
    Optional<List<TermSyntax>> initial) {

  /** {@code NAME: pre -> post rate r on channel}. */
  public record Transition(
      WrittenName name,
      List<TermSyntax> pre,
      List<TermSyntax> post,
      Optional<TermSyntax> rate,
      Optional<WrittenName> channel) {}
}
