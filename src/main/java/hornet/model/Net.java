package hornet.model;

import com.google.common.collect.Comparators;
import hornet.base.Orders;
import hornet.base.Rational;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object net, as a value: nets that agree in kind, places, transitions and ends are the same
 * net, however they were made. {@link NetAlgebra} has the operators.
 */
public final class Net implements Value, Comparable<Net> {
  /** The empty net. A black token is a net-token of it, so the firing rule needs no second case. */
  public static final Net BLACK =
      new Net(Kind.BLACK, List.of(), List.of(), Optional.empty(), Optional.empty());

  private static final Comparator<Net> ORDER =
      Comparator.comparing((Net net) -> net.kind.name())
          .thenComparing(
              Net::transitions,
              Comparators.lexicographical(Comparator.<ObjectTransition>naturalOrder()))
          .thenComparing(
              Net::places, Comparators.lexicographical(Comparator.<String>naturalOrder()))
          .thenComparing(Net::source, Orders::emptyFirst)
          .thenComparing(Net::sink, Orders::emptyFirst);

  private final Kind kind;
  private final List<String> places;
  private final List<ObjectTransition> transitions;
  private final Optional<String> source;
  private final Optional<String> sink;
  private final int hash;

  private Net(
      Kind kind,
      List<String> places,
      Collection<ObjectTransition> transitions,
      Optional<String> source,
      Optional<String> sink) {
    this.kind = kind;
    this.places = places;
    this.transitions = transitions.stream().sorted().distinct().toList();
    this.source = source;
    this.sink = sink;
    this.hash = Objects.hash(kind, places, this.transitions, source, sink);
  }

  /** The net with the given places, the kind's own, its ends and those that its arcs name. */
  public static Net of(
      Kind kind,
      Collection<String> places,
      Collection<ObjectTransition> transitions,
      Optional<String> source,
      Optional<String> sink) {
    Stream<String> named = transitions.stream().flatMap(ObjectTransition::places);
    List<String> all =
        Stream.of(kind.places().stream(), places.stream(), named, source.stream(), sink.stream())
            .flatMap(some -> some)
            .distinct()
            .sorted()
            .toList();
    return new Net(kind, all, transitions, source, sink);
  }

  /** This net with other transitions, whose arcs must name only places that it has. */
  public Net withTransitions(Collection<ObjectTransition> others) {
    return new Net(kind, places, others, source, sink);
  }

  public Kind kind() {
    return kind;
  }

  /** The set of places, sorted. */
  public List<String> places() {
    return places;
  }

  /** The set of transitions, sorted. Several may share a name. */
  public List<ObjectTransition> transitions() {
    return transitions;
  }

  public Optional<String> source() {
    return source;
  }

  public Optional<String> sink() {
    return sink;
  }

  public boolean hasPlace(String place) {
    return Collections.binarySearch(places, place) >= 0;
  }

  /**
   * The place that a name means in {@code marks(x, name)} and {@code N[name]}: the place of that
   * name or, failing that, the end called {@code source} or {@code sink}.
   */
  public Optional<String> resolve(String name) {
    if (hasPlace(name)) {
      return Optional.of(name);
    }
    return switch (name) {
      case "source" -> source;
      case "sink" -> sink;
      default -> Optional.empty();
    };
  }

  public boolean hasTransition(String name) {
    return transitions.stream().anyMatch(t -> t.name().equals(name));
  }

  /** The summed rate of the transitions of that name. */
  public Rational rate(String name) {
    return transitions.stream()
        .filter(t -> t.name().equals(name))
        .map(ObjectTransition::rate)
        .reduce(Rational.ZERO, Rational::add);
  }

  @Override
  public TermType type() {
    return new TermType.NetOf(kind);
  }

  @Override
  public int compareTo(Net other) {
    return equals(other) ? 0 : ORDER.compare(this, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Net that
            && hash == that.hash
            && transitions.equals(that.transitions)
            && places.equals(that.places)
            && kind.equals(that.kind)
            && source.equals(that.source)
            && sink.equals(that.sink));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return ModelNotation.drawing(this);
  }
}
