package hornet.model;

import hornet.base.SourcePosition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A transition of the system net. Any of its terms may read the state before the firing.
 *
 * @param takes its token variables, which are bound before all others
 * @param binders its other variables: those of the {@code in} arcs, then the {@code for}s as
 *     written
 * @param inputs the addends of all {@code in} arcs
 * @param outputs the addends of all {@code out} arcs
 * @param statedRate the rate, if one is written; {@link Model#rateOf} also knows the default
 * @param statedRateSharing if written; {@link Model#rateSharingOf} also knows the default
 * @param priority positive if it is immediate
 * @param complexity the transformation complexity, counted before families were unrolled
 */
public record SystemTransition(
    String name,
    List<Take> takes,
    List<TransitionVariable> binders,
    List<Arc> inputs,
    List<Arc> outputs,
    List<Sync> syncs,
    Optional<Expr> guard,
    Optional<Expr> statedRate,
    Optional<RateSharing> statedRateSharing,
    int priority,
    List<Earning> earnings,
    int complexity,
    SourcePosition position) {

  /** {@code take x in p}. The variable's value is a {@link NetToken}. */
  public record Take(Expr.Variable token, SystemPlace place) {}

  /**
   * One addend of an arc. On a black place the net is the literal {@link Net#BLACK}.
   *
   * @param marking on an {@code out} arc, the marks of a token that has no share in the pool; a
   *     taken token {@code x} that stands alone is {@code x[x]}
   */
  public record Arc(
      SystemPlace place, Multiplicity times, Expr net, Optional<MarkingTerm> marking) {
    public Arc(SystemPlace place, Multiplicity times, Expr net) {
      this(place, times, net, Optional.empty());
    }

    public Stream<Expr> terms() {
      return Stream.concat(
          Stream.of(times.term(), net), marking.stream().flatMap(MarkingTerm::terms));
    }
  }

  /** One addend of a {@code sync} clause. */
  public record Sync(Multiplicity times, Expr net, String channel, SourcePosition position) {
    /** The taken token in whose marks it fires; without one it fires in the pool. */
    public Optional<Expr.Variable> token() {
      return net.applies(Operator.NET_OF) && net.operands().get(0) instanceof Expr.Variable token
          ? Optional.of(token)
          : Optional.empty();
    }
  }

  /** What a firing adds to the {@link Reward} of that name. Clauses of one name add up. */
  public record Earning(String reward, Expr amount) {}

  public SystemTransition {
    takes = List.copyOf(takes);
    binders = List.copyOf(binders);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    syncs = List.copyOf(syncs);
    earnings = List.copyOf(earnings);
  }

  /** A timed transition that takes no token, of complexity 0. */
  public SystemTransition(
      String name,
      List<TransitionVariable> binders,
      List<Arc> inputs,
      List<Arc> outputs,
      List<Sync> syncs,
      Optional<Expr> guard,
      Optional<Expr> statedRate,
      List<Earning> earnings,
      SourcePosition position) {
    this(
        name,
        List.of(),
        binders,
        inputs,
        outputs,
        syncs,
        guard,
        statedRate,
        Optional.empty(),
        0,
        earnings,
        0,
        position);
  }

  /** Every term that a binding is applied to, multiplicities and markings included. */
  public Stream<Expr> terms() {
    return Stream.of(
            binders.stream().flatMap(binder -> binder.terms().stream()),
            guard.stream(),
            Stream.concat(inputs.stream(), outputs.stream()).flatMap(Arc::terms),
            syncs.stream().flatMap(sync -> Stream.of(sync.times().term(), sync.net())),
            statedRate.stream(),
            earnings.stream().map(Earning::amount))
        .flatMap(terms -> terms);
  }

  /** The multiplicities of its arcs and syncs. */
  public Stream<Multiplicity> multiplicities() {
    return Stream.concat(
        Stream.concat(inputs.stream(), outputs.stream()).map(Arc::times),
        syncs.stream().map(Sync::times));
  }

  public boolean readsState() {
    return terms().anyMatch(Expr::readsState);
  }

  @Override
  public String toString() {
    return name;
  }
}
