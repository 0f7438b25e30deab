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
    List<Name> places,
    Optional<Name> source,
    Optional<Name> sink,
    Optional<List<Term>> initial) {

  /** {@code NAME: pre -> post rate r on channel}. */
  public record Transition(
      Name name, List<Term> pre, List<Term> post, Optional<Term> rate, Optional<Name> channel) {}
}
