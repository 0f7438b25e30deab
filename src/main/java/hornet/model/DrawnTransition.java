package hornet.model;

import hornet.base.SourcePosition;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A transition of a {@link Expr.Drawing}. Its terms may use the net's parameters.
 *
 * @param servers if written; {@code all} is the literal {@link ObjectTransition#ALL_SERVERS}
 */
public record DrawnTransition(
    String name,
    List<PlaceAddend> pre,
    List<PlaceAddend> post,
    Optional<String> channel,
    Expr rate,
    List<PlaceAddend> unless,
    Optional<Expr> servers,
    Optional<Expr> priority,
    SourcePosition position) {

  public DrawnTransition {
    pre = List.copyOf(pre);
    post = List.copyOf(post);
    unless = List.copyOf(unless);
  }

  /** The addends of its arcs, inhibitors included. */
  public Stream<PlaceAddend> arcs() {
    return Stream.of(pre, post, unless).flatMap(List::stream);
  }

  public DrawnTransition withRate(Expr other) {
    return new DrawnTransition(
        name, pre, post, channel, other, unless, servers, priority, position);
  }

  /** With each term replaced, in the order in which {@link Expr.Drawing#operands} lists them. */
  public DrawnTransition mapTerms(UnaryOperator<Expr> change) {
    return new DrawnTransition(
        name,
        mapWeights(pre, change),
        mapWeights(post, change),
        channel,
        change.apply(rate),
        mapWeights(unless, change),
        servers.map(change),
        priority.map(change),
        position);
  }

  public Stream<Expr> terms() {
    return Stream.of(
            pre.stream().map(PlaceAddend::times),
            post.stream().map(PlaceAddend::times),
            Stream.of(rate),
            unless.stream().map(PlaceAddend::times),
            servers.stream(),
            priority.stream())
        .flatMap(terms -> terms);
  }

  private static List<PlaceAddend> mapWeights(List<PlaceAddend> sum, UnaryOperator<Expr> change) {
    return sum.stream().map(m -> new PlaceAddend(change.apply(m.times()), m.place())).toList();
  }
}
