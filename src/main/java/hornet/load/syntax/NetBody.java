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
    List<Block> blocks,
    Optional<WrittenName> source,
    Optional<WrittenName> sink,
    Optional<List<TermSyntax>> initial) {

  /** A body without blocks. */
  public NetBody(
      List<Transition> transitions,
      List<WrittenName> places,
      Optional<WrittenName> source,
      Optional<WrittenName> sink,
      Optional<List<TermSyntax>> initial) {
    this(transitions, places, List.of(), source, sink, initial);
  }

  /** <code>for i in a..b { body }</code>. The body has no ends and no marking. */
  public record Block(IndexRange range, NetBody body) {}

  /**
   * {@code NAME: pre -> post rate r on channel unless sum servers k priority n}.
   *
   * @param servers a number, or the name {@code all}
   */
  public record Transition(
      WrittenName name,
      List<TermSyntax> pre,
      List<TermSyntax> post,
      Optional<TermSyntax> rate,
      Optional<WrittenName> channel,
      List<TermSyntax> unless,
      Optional<TermSyntax> servers,
      Optional<TermSyntax> priority) {}
}
