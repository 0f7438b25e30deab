package hornet.model;

import hornet.base.SourcePosition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A transition of the system net.
 *
 * @param binders its variables: those of the {@code in} arcs, then the {@code for}s as written
 * @param inputs the addends of all {@code in} arcs
 * @param outputs the addends of all {@code out} arcs
 * @param statedRate the rate, if one is written; {@link Model#rateOf} also knows the default
 */
public record SystemTransition(
    String name,
    List<TransitionVariable> binders,
    List<Arc> inputs,
    List<Arc> outputs,
    List<Sync> syncs,
    Optional<Expr> guard,
    Optional<Expr> statedRate,
    List<Earning> earnings,
    SourcePosition position) {

  /** One addend of an arc. On a black place the net is the literal {@link Net#BLACK}. */
  public record Arc(SystemPlace place, Multiplicity times, Expr net) {}

  /** One addend of a {@code sync} clause. */
  public record Sync(Multiplicity times, Expr net, String channel, SourcePosition position) {}

  /** What a firing adds to the {@link Reward} of that name. Clauses of one name add up. */
  public record Earning(String reward, Expr amount) {}

  public SystemTransition {
    binders = List.copyOf(binders);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    syncs = List.copyOf(syncs);
    earnings = List.copyOf(earnings);
  }

  /** The transformation complexity: the operator applications in the guard and the arcs' terms. */
  public int complexity() {
    return (int)
        Stream.concat(guard.stream(), arcTerms())
            .flatMap(Expr::subterms)
            .filter(term -> !term.operands().isEmpty())
            .count();
  }

  /** Every term that a binding is applied to. */
  public Stream<Expr> terms() {
    return Stream.of(
            binders.stream().flatMap(binder -> binder.terms().stream()),
            guard.stream(),
            arcTerms(),
            syncs.stream().map(Sync::net),
            statedRate.stream(),
            earnings.stream().map(Earning::amount))
        .flatMap(terms -> terms);
  }

  private Stream<Expr> arcTerms() {
    return Stream.concat(inputs.stream(), outputs.stream()).map(Arc::net);
  }

  @Override
  public String toString() {
    return name;
  }
}
