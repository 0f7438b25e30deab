package hornet.model;

import hornet.base.SourcePosition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A transition of a {@link Expr.Drawing}. Its rate and weights may use the net's parameters. */
public record DrawnTransition(
    String name,
    List<PlaceAddend> pre,
    List<PlaceAddend> post,
    Optional<String> channel,
    Expr rate,
    SourcePosition position) {

  public DrawnTransition {
    pre = List.copyOf(pre);
    post = List.copyOf(post);
  }

  Stream<Expr> terms() {
    Stream<Expr> weights = Stream.concat(pre.stream(), post.stream()).map(PlaceAddend::times);
    return Stream.concat(weights, Stream.of(rate));
  }
}
